// The little of search that the shell needs at the start.
import { navigate } from '../ui/navigation';

/** The search screen, or a result opened from it: that has its ordinary route, with the query. */
export const SEARCH_PATH = /^\/search\b|^\/(notes|items)\/[^?]+\?q=/;

export function startSearch(): void {
  const box = document.querySelector<HTMLInputElement>('.search-box input');
  if (!box) return navigate('/search');
  box.focus();
  box.select();
}
