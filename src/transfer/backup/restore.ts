import { fromUtf8 } from '../../formats/bytes';
import { settleNotes } from '../../notes/model/settle';
import { isStorageFull } from '../../store/database';
import { writeSetting } from '../../store/settings';
import type { JobContext } from '../../workers/calls';
import { listEntries, type ReadEntry } from './entries';
import {
  attachmentName,
  BACKUP_VERSION,
  HEADER_NAME,
  isHeader,
  kindOfPart,
  recordIn,
  type BackupHeader,
  type BackupKind,
} from './format';
import type { BackupProblem, RestoreResult } from './report';
import type { ReadFile } from './section';
import { SECTIONS } from './sections';

async function readHeader(read: ReadEntry | undefined): Promise<BackupHeader | null> {
  const bytes = await read?.();
  try {
    const header: unknown = bytes && JSON.parse(fromUtf8(bytes));
    return isHeader(header) ? header : null;
  } catch {
    return null;
  }
}

function report(result: RestoreResult, problem: BackupProblem): RestoreResult {
  if (!result.problems.includes(problem)) result.problems.push(problem);
  return result;
}

async function restorePart(
  kind: BackupKind,
  text: string,
  readFile: ReadFile,
  result: RestoreResult,
): Promise<void> {
  const lines = text
    .split('\n')
    .filter((line) => line.trim())
    .map(recordIn);
  const records = lines.filter((record) => record !== null);
  if (records.length < lines.length) report(result, 'damaged');
  const outcomes = await SECTIONS[kind].restore(records, readFile);
  for (const [index, record] of records.entries()) {
    const outcome = outcomes[index];
    if (outcome === 'restored' || outcome === 'alreadyThere') {
      result[outcome][kind] = (result[outcome][kind] ?? 0) + 1;
    } else if (outcome) {
      const name = SECTIONS[kind].nameOf?.(record);
      result.skipped.push({ kind, name: typeof name === 'string' ? name : '', reason: outcome });
      if (outcome === 'damaged') report(result, 'damaged');
    }
  }
}

/**
 * Merges a backup into the library, and queues what it brings for sync. It runs in the worker. A bad file, a
 * full disk and Cancel are all told in the result: what was restored until then stays.
 */
export async function restoreBackup(file: Blob, { signal, onProgress }: JobContext): Promise<RestoreResult> {
  const result: RestoreResult = { restored: {}, alreadyThere: {}, skipped: [], problems: [] };
  const entries = await listEntries(file);
  const header = await readHeader(entries.get(HEADER_NAME));
  if (!header) return report(result, 'not-a-backup');
  if (header.version > BACKUP_VERSION) {
    if (!(header.readableFrom <= BACKUP_VERSION)) return report(result, 'too-new');
    report(result, 'partly-newer');
  }
  const parts = [...entries]
    .filter(([name]) => kindOfPart(name))
    .toSorted(([left], [right]) => (left < right ? -1 : 1));
  if (parts.length < header.parts) report(result, 'cut-off');

  const readFile: ReadFile = async (id) => {
    signal.throwIfAborted();
    const read = entries.get(attachmentName(id));
    const bytes = await read?.();
    return bytes ? new Blob([bytes]) : read ? 'damaged' : 'missing';
  };
  try {
    for (const [index, [name, read]] of parts.entries()) {
      signal.throwIfAborted();
      const kind = kindOfPart(name) ?? '';
      const bytes = await read();
      if (!Object.hasOwn(SECTIONS, kind)) report(result, 'partly-newer');
      else if (!bytes) report(result, 'damaged');
      else await restorePart(kind as BackupKind, fromUtf8(bytes), readFile, result);
      onProgress({ done: index + 1, total: parts.length });
    }
    await settleNotes();
    // This ends the notice that the library was evicted.
    await writeSetting('isTraced', true);
  } catch (error) {
    if (!signal.aborted && !isStorageFull(error)) throw error;
    report(result, signal.aborted ? 'cancelled' : 'storage-full');
  }
  return result;
}
