import type * as Y from 'yjs';
import { linkTextFor } from '../../formats/link-text';
import { listIds, readList } from '../../store/lists';
import { FACT_LISTS, nameKey, ROW_LISTS } from '../../store/note-lists';
import type { NoteRow } from '../../store/note-schema';
import { attempt } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { findLinks, namesMeantBy } from '../markdown/scan';
import { replaceText, type NoteDoc } from '../model/note-doc';
import { headline, isNamedByLink } from '../model/note-row';
import { changeNote, type OpenNote } from '../open-note';
import { untilSettled } from '../settled';

function retarget(note: NoteDoc, oldName: string, newName: string, othersNames: Set<string>): void {
  note.doc.transact(() => {
    // From the end, so that earlier links stay where they were found.
    for (const { text, from } of findLinks(note.body.toJSON()).toReversed()) {
      const meant = namesMeantBy(text).find((name) => nameKey(name) === nameKey(oldName));
      const leadsElsewhere = meant !== text && othersNames.has(nameKey(text));
      if (meant && !leadsElsewhere)
        replaceText(note.body, linkTextFor(newName), { from, to: from + meant.length });
    }
  });
}

/** Resolves with false, having done nothing, if another note has the new name: their links would be mixed for good. */
async function rewriteLinks(note: OpenNote, oldName: string, newName: string): Promise<boolean> {
  await untilSettled();
  const othersNamed = async (name: string): Promise<NoteRow[]> =>
    (await readList('notes', ROW_LISTS.named(name))).filter(({ id }) => id !== note.id);
  if ((await othersNamed(newName)).length > 0) return false;
  // Links by a name lead to the oldest note that has it.
  if ((await othersNamed(oldName)).some(({ created }) => created < (note.created ?? 0))) return true;
  const sources = await listIds('noteFacts', FACT_LISTS.linkingTo(oldName));
  // "Meeting #2" is a note if there is one, and otherwise a heading of "Meeting".
  const all = sources.length > 0 ? await inBackground('listNoteNames', undefined) : [];
  const othersNames = new Set(
    all.flatMap(({ id, title }) => (id !== note.id && title.includes('#') ? nameKey(title) : [])),
  );
  for (const id of sources) await changeNote(id, (source) => retarget(source, oldName, newName, othersNames));
  return true;
}

/**
 * Keeps links to a note working as it is renamed in an editor. The old name is recorded with the first
 * keystroke, which covers a crash and links made on other devices. `commit` then rewrites the links, so that
 * they show the new name and the old one is free again.
 */
export function followRenames(note: OpenNote): { commit: () => void; stop: () => void } {
  const nameNow = (): string => (isNamedByLink(note.opening) ? '' : headline(note.opening).title);
  let linkedName = nameNow();
  let isRenaming = false;
  /** The name that links still have, if the last rename could not rewrite them. */
  let heldBack = Promise.resolve<string | undefined>(undefined);
  const onUpdate = (_update: unknown, _origin: unknown, _doc: unknown, { local }: Y.Transaction): void => {
    if (isRenaming || nameKey(nameNow()) === nameKey(linkedName)) return;
    // Whoever renamed it elsewhere rewrites the links there.
    if (!local) linkedName = nameNow();
    isRenaming = local;
    if (local && linkedName) note.formerNames.set(nameKey(linkedName), true);
  };
  const commit = (): void => {
    const [oldName, newName] = [linkedName, nameNow()];
    if (!isRenaming || !nameKey(newName)) return;
    [linkedName, isRenaming] = [newName, false];
    const rewriting = heldBack.then(async (name = oldName) => {
      const isDone = !name || nameKey(name) === nameKey(newName) || (await rewriteLinks(note, name, newName));
      return isDone ? undefined : name;
    });
    attempt(rewriting);
    heldBack = rewriting.catch(() => undefined);
  };
  note.doc.on('update', onUpdate);
  return { commit, stop: () => note.doc.off('update', onUpdate) };
}
