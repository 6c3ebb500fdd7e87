import { FormatError } from '../../formats/problem';
import { NoteDoc } from '../../notes/model/note-doc';
import { listEntries } from '../../transfer/backup/entries';
import { kindOfPart, recordIn } from '../../transfer/backup/format';
import type { ListedNote } from './notes';

const isoDate = (time: unknown): string | null =>
  typeof time === 'number' ? new Date(time).toISOString() : null;

export async function* notesInBackup(file: Blob): AsyncGenerator<ListedNote> {
  for (const [name, read] of await listEntries(file)) {
    if (kindOfPart(name) !== 'note') continue;
    const bytes = await read();
    if (!bytes) throw new FormatError({ code: 'damaged', format: 'zip' });
    for (const record of new TextDecoder().decode(bytes).split('\n').map(recordIn)) {
      const { form, edited } = (record?.value ?? {}) as { form?: unknown; edited?: unknown };
      if (form !== 'whole' || !record?.bytes) continue;
      const note = new NoteDoc().apply([record.bytes]);
      if (note.deletion?.forGood) continue;
      yield {
        ...note.text,
        tags: [...note.tags.values()],
        pinned: note.is('pinned'),
        trashed: note.deletion !== undefined,
        created: isoDate(note.created),
        updated: isoDate(edited),
      };
    }
  }
}
