import { settleNotes } from '../../notes/model/settle';
import { addAttachment, readAllAttachments, readAttachment } from '../../store/attachments';
import { addVersions, allVersionKeys, isAttachmentErased, nameFeeds, readFeedName } from '../../store/backup';
import { readFeeds } from '../../store/feeds';
import type { Attachment, NoteVersion } from '../../store/note-schema';
import { RECORD_KINDS } from '../../store/sync-schema';
import { readVersion } from '../../store/versions';
import type { LibraryRecord } from '../../sync/records/record';
import { fields, number, text } from '../../sync/records/shape';
import type { BackupKind } from './format';
import type { Outcome } from './report';
import type { ReadFile, Section } from './section';
import { syncedSection } from './synced-sections';

const ATTACHMENT = fields({ noteId: text, name: text, type: text });
const VERSION = fields({ noteId: text, time: number, title: text, body: text });

async function restoreAttachment({ id, value }: LibraryRecord, readFile: ReadFile): Promise<Outcome> {
  if (!ATTACHMENT(value)) return 'damaged';
  const { noteId, name, type } = value as Attachment & { type: string };
  if (await readAttachment(id)) return 'alreadyThere';
  if (await isAttachmentErased(id, noteId)) return 'erased';
  const file = await readFile(id);
  if (typeof file === 'string') return file;
  await addAttachment({ id, noteId, name, blob: new Blob([file], { type }) });
  return 'restored';
}

const attachments: Section = {
  allIds: async () => (await readAllAttachments()).map(({ id }) => id),
  async read(id) {
    const attachment = await readAttachment(id);
    if (!attachment) return null;
    const { noteId, name, blob } = attachment;
    return { id, value: { noteId, name, type: blob.type }, file: blob };
  },
  async restore(records, readFile) {
    // Which notes use an attachment is known only once they are settled.
    await settleNotes();
    const outcomes: Outcome[] = [];
    for (const record of records) outcomes.push(await restoreAttachment(record, readFile));
    return outcomes;
  },
  nameOf: ({ value }) => (value as Partial<Attachment> | undefined)?.name,
};

const versions: Section = {
  allIds: async () => (await allVersionKeys()).map((key) => key.join('/')),
  async read(id) {
    const [noteId = '', time] = id.split('/');
    const value = await readVersion(noteId, Number(time));
    return value ? { id, value } : null;
  },
  async restore(records) {
    const sound = records.map(({ value }) => value).filter(VERSION) as NoteVersion[];
    const outcomes = await addVersions(sound);
    return records.map(({ value }) =>
      VERSION(value) ? (outcomes.get(value as NoteVersion) ?? null) : 'damaged',
    );
  },
};

/** So that restored feeds have their names before they are next fetched. */
const feedNames: Section = {
  allIds: async () => (await readFeeds()).map(({ id }) => id),
  async read(id) {
    const value = await readFeedName(id);
    return value ? { id, value } : null;
  },
  async restore(records) {
    await nameFeeds(
      records.flatMap(({ id, value }) => (typeof value === 'string' ? [{ id, title: value }] : [])),
    );
    return records.map(() => null);
  },
};

const synced = Object.fromEntries(
  RECORD_KINDS.filter((kind) => kind !== 'piece').map((kind) => [kind, syncedSection(kind)]),
);

/** In the order in which they are written, so that a backup which is cut off loses what matters least. */
export const SECTIONS = {
  ...synced,
  feedName: feedNames,
  attachment: attachments,
  version: versions,
} as Record<BackupKind, Section>;

export const BACKUP_KINDS = Object.keys(SECTIONS) as BackupKind[];
