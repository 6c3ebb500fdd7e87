import type { OpenNote } from '../../notes/open-note';
import { flushEdits } from '../../notes/unsaved';
import { dayOf } from '../../ui/dates';
import { saveFile } from '../../ui/files';
import { t } from '../../ui/messages';
import { showToast } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import type { Export } from './packing';
import { withProgress } from './running';

/** With the reader's own date, so that a folder of them sorts by age. */
export function datedName(stem: string): string {
  return `${stem}-${dayOf(Date.now())}.zip`;
}

/** It is made from the store, so it has the latest edits only if `isAllSaved`. */
export function saveExport(name: string, { blob, unreadable }: Export, isAllSaved: boolean): void {
  saveFile(new File([blob], name, { type: blob.type }));
  const outcome = unreadable.length > 0 ? t.backup.unreadable(unreadable.join(', ')) : t.backup.saved(name);
  showToast(isAllSaved ? outcome : `${t.backup.withoutUnsaved} ${outcome}`);
}

export async function exportOne(note: OpenNote): Promise<void> {
  const isAllSaved = await note.flush();
  const made = await inBackground('exportNote', { id: note.id, untitled: t.backup.untitled });
  if (made) saveExport(made.name, made, isAllSaved);
  else showToast(t.backup.noNotes);
}

export async function exportAll(): Promise<void> {
  const isAllSaved = await flushEdits();
  const made = await withProgress(t.backup.exporting, (context) =>
    inBackground('exportAllNotes', t.backup.untitled, context),
  );
  if (made) saveExport(datedName('commonplace-notes'), made, isAllSaved);
  else if (made === null) showToast(t.backup.noNotes);
}
