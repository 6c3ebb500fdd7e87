import { packText, ZipWriter } from '../../formats/archive/zip-writer';
import { inBatches } from '../../formats/collections';
import type { JobContext } from '../../workers/calls';
import { packAttachment, type Export } from '../export/packing';
import {
  attachmentName,
  BACKUP_FORMAT,
  BACKUP_VERSION,
  HEADER_NAME,
  lineOf,
  partName,
  type BackupHeader,
} from './format';
import { BACKUP_KINDS, SECTIONS } from './sections';

/** Damage to a backup costs whole parts, so they are kept small. */
const RECORDS_PER_PART = 100;

/** The whole library as a zip. It runs in the worker. */
export async function makeBackup(_: undefined, { signal, onProgress }: JobContext): Promise<Export> {
  const listed = await Promise.all(
    BACKUP_KINDS.map(async (kind) => ({ kind, ids: await SECTIONS[kind].allIds() })),
  );
  const parts = listed.flatMap(({ kind, ids }) =>
    inBatches(ids, RECORDS_PER_PART).map((some) => ({ kind, ids: some })),
  );
  const now = Date.now();
  const header: BackupHeader = {
    format: BACKUP_FORMAT,
    version: BACKUP_VERSION,
    readableFrom: 1,
    created: new Date(now).toISOString(),
    parts: parts.length,
  };
  const zip = new ZipWriter();
  zip.add([packText(HEADER_NAME, JSON.stringify(header), now, { isDeflated: false })]);

  const total = listed.reduce((sum, { ids }) => sum + ids.length, 0);
  const unreadable: string[] = [];
  let done = 0;
  for (const [index, { kind, ids }] of parts.entries()) {
    signal.throwIfAborted();
    const section = SECTIONS[kind];
    const records = (await Promise.all(ids.map((id) => section.read(id)))).filter(
      (record) => record !== null,
    );
    const entries = [packText(partName(index, kind), records.map(lineOf).join('\n'), now)];
    for (const [place, record] of records.entries()) {
      if (!record.file) continue;
      signal.throwIfAborted();
      const entry = await packAttachment(attachmentName(record.id), record.file, now);
      if (entry) entries.push(entry);
      else unreadable.push(String(section.nameOf?.(record)));
      onProgress({ done: done + place, total });
    }
    zip.add(entries);
    onProgress({ done: (done += ids.length), total });
  }
  return { blob: zip.finish(), unreadable };
}
