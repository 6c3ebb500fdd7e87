import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../ui/messages';
import { currentPath } from '../../ui/navigation';
import { offerUndo } from '../../ui/toast';
import { addTags, setNoteText } from '../actions';
import { followRenames } from '../links/rename';
import type { NoteText } from '../model/note-doc';
import { isBlank } from '../model/note-row';
import type { OpenNote } from '../open-note';
import { noteViewIn } from '../view';

/** What happens between a note's being opened and closed, apart from typing. */
export function useEditingVisit(note: OpenNote): { asOpened: NoteText; commitName: () => void } {
  const [asOpened] = useState(note.latest);
  const commitName = useRef(() => {});
  useLayoutEffect(() => {
    // A note started in a tag's list belongs in it, once there is something in it.
    const { tag } = noteViewIn(currentPath.value);
    if (tag && note.saveState.value === 'new') note.doc.once('update', () => addTags(note, tag));

    const renames = followRenames(note);
    commitName.current = renames.commit;
    return () => {
      renames.commit();
      renames.stop();
      // A note emptied of its text drops out of the list, which deserves the same Undo as deleting it.
      if (isBlank(note.latest) && !isBlank(asOpened))
        offerUndo(t.editor.discarded, () => setNoteText(note.id, asOpened));
    };
  }, [note, asOpened]);
  return { asOpened, commitName: () => commitName.current() };
}
