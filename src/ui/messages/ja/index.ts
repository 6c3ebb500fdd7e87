import * as english from '../areas';
import * as areas from './areas';

/** The type makes a missing area an error, as each area's own type does a missing message. */
const japanese: typeof english = areas;

/** Overwrites the catalogue in place, so call it before anything is rendered. */
export function switchToJapanese(): void {
  for (const [name, area] of Object.entries(english))
    Object.assign(area, japanese[name as keyof typeof english]);
}
