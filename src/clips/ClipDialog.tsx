import { NotebookText, SquarePen } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { NoteName } from '../notes/links/names';
import { notePath } from '../notes/view';
import { nameKey } from '../store/note-lists';
import { Dialog } from '../ui/Dialog';
import { Icon } from '../ui/Icon';
import { t } from '../ui/messages';
import { navigate } from '../ui/navigation';
import { closeOverlay, showOverlay } from '../ui/overlay';
import { attempt, showToast } from '../ui/toast';
import { useStored } from '../ui/use-stored';
import { inBackground } from '../workers/client';
import { clipToNote, type Clipping } from './clip';

const NOTES_SHOWN = 5;

const readNames = (): Promise<NoteName[]> => inBackground('listNoteNames', undefined);

async function clipInto(clipping: Clipping, note?: NoteName): Promise<void> {
  closeOverlay();
  getSelection()?.removeAllRanges();
  const id = await clipToNote(clipping, note?.id);
  showToast(note ? t.clips.addedTo(note.title) : t.clips.addedToNew, {
    label: t.clips.open,
    run: () => navigate(notePath(id)),
  });
}

function ClipDialog({ clipping }: { clipping: Clipping }): VNode {
  const names = useStored(readNames) ?? [];
  const [filter, setFilter] = useState('');
  const wanted = nameKey(filter);
  const matches = wanted ? names.filter(({ title }) => nameKey(title).includes(wanted)) : names;
  return (
    <Dialog title={t.clips.where}>
      <blockquote class="clip-preview" dir="auto">
        {clipping.passage?.passage}
      </blockquote>
      <div class="choices">
        <button type="button" onClick={() => attempt(clipInto(clipping))}>
          <Icon icon={SquarePen} />
          {t.notes.newNote}
        </button>
        {names.length > NOTES_SHOWN && (
          <input
            class="input"
            type="text"
            dir="auto"
            aria-label={t.clips.find}
            placeholder={t.clips.find}
            value={filter}
            onInput={(event) => setFilter(event.currentTarget.value)}
          />
        )}
        {matches.slice(0, NOTES_SHOWN).map((note) => (
          <button key={note.id} type="button" onClick={() => attempt(clipInto(clipping, note))}>
            <Icon icon={NotebookText} />
            <bdi class="one-line">{note.title}</bdi>
          </button>
        ))}
        {wanted && matches.length === 0 && <p class="hint">{t.clips.noMatch}</p>}
      </div>
    </Dialog>
  );
}

/** Asks which note a passage goes to. With no passage, starts a note about the item and opens it. */
export async function startClip(clipping: Clipping): Promise<void> {
  if (clipping.passage) showOverlay(<ClipDialog clipping={clipping} />);
  else navigate(notePath(await clipToNote(clipping)));
}
