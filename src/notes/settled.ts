import { unsettledNoteIds } from '../store/notes';
import { coalesce } from '../ui/timing';
import { inBackground } from '../workers/client';

/** Resolves once the tags, links, tasks and clips in the store take in every edit made before the call. */
export const untilSettled = coalesce(async () => {
  if ((await unsettledNoteIds()).length > 0) await inBackground('settleNotes', undefined);
});
