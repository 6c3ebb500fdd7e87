import { hostIn } from '../../formats/host';
import type { ItemRow } from '../../store/schema';

/** What stands for the feed's name on a saved page. */
export function siteOf({ link }: ItemRow): string {
  return hostIn(link).replace(/^www\./, '');
}
