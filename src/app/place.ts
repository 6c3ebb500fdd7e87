import { SEARCH_PATH } from '../search/paths';
import { writeSetting, type Place } from '../store/settings';
import { currentPath, navigate } from '../ui/navigation';
import { positions } from '../ui/positions';
import { debounce } from '../ui/timing';
import { onPause } from './lifecycle';

/** The manifest's start address. */
const HOME_SCREEN_PATH = '/?launch';
const SAVE_DELAY_MS = 400;

export function savePlace(): Promise<void> {
  // Losing the place loses nothing typed, and a full disk is reported by the write that matters.
  return writeSetting('place', { path: currentPath.value, positions: positions.value }).catch(() => {});
}

/** The list that a screen is opened from. */
function parentOf(path: string): string {
  const [, section, rest, query = ''] = /^\/([^/?]*)(\/[^?]+)?(\?.*)?/.exec(path) ?? [];
  if (!rest) return path;
  if (SEARCH_PATH.test(path)) return `/search${query}`;
  return section === 'items' ? `/feeds${query}` : `/${section}${query}`;
}

/** After a launch from the home screen or a reload, picks up at the same screen, scroll position and cursor. */
export function restorePlace(place: Place | null): void {
  const isInstalled = matchMedia('(display-mode: standalone)').matches;
  const isFreshVisit = history.state === null && !wasReloaded();
  const isLaunch =
    currentPath.value === HOME_SCREEN_PATH || (currentPath.value === '/' && isInstalled && isFreshVisit);
  if (isLaunch) {
    const path = place?.path ?? '/notes';
    // The list goes under the screen, so that Back leads there and not out of the app.
    navigate(parentOf(path), { replace: true });
    navigate(path);
  }
  if (place?.path === currentPath.value) positions.value = place.positions;
}

function wasReloaded(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

/** Saves as the reader goes, as well as on pause: a crash gives no warning. */
export function keepPlace(): void {
  const save = (): void => void savePlace();
  const saveSoon = debounce(save, SAVE_DELAY_MS);
  // A query changes the address with every letter.
  currentPath.subscribe(() => (currentPath.value.startsWith('/search?') ? saveSoon() : save()));
  positions.subscribe(saveSoon);
  onPause(save);
}
