import { MAX_BYTES } from '../../formats/limits';
import { pickFile } from '../../ui/files';
import { t } from '../../ui/messages';
import { showToast } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import type { FileOutcome } from './open-file';

/** One byte past the limit is enough for the worker to refuse it. */
const MOST_BYTES_READ = MAX_BYTES + 1;

/** Undefined when the picker is dismissed. */
export async function pickFeedFile(feedId?: string): Promise<FileOutcome | undefined> {
  const file = await pickFile();
  if (!file) return undefined;
  const bytes = new Uint8Array(await file.slice(0, MOST_BYTES_READ).arrayBuffer());
  return inBackground('openFeedFile', { name: file.name, bytes, feedId });
}

export async function pickNewerFile(feedId: string): Promise<void> {
  const outcome = await pickFeedFile(feedId);
  if (!outcome) return;
  showToast(outcome.kind === 'failed' ? t.feeds.problem(outcome.problem) : t.lists.fileOpened(outcome.title));
}
