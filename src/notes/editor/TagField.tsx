import { X } from 'lucide';
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { nameKey, readTags } from '../../store/note-lists';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { useStored } from '../../ui/use-stored';
import { addTags } from '../actions';
import type { NoteDoc } from '../model/note-doc';
import { givenTags } from '../model/note-row';

function KnownTags(): VNode {
  const known = useStored(readTags, 'noteFacts');
  return (
    <>
      {known?.map((tag) => (
        <option key={tag} value={tag} />
      ))}
    </>
  );
}

export function TagField({ note }: { note: NoteDoc }): VNode {
  const listId = useId();
  // Reading them takes a request for each tag, which opening a note can do without.
  const [offersTags, setOffersTags] = useState(false);
  const take = (input: HTMLInputElement): void => {
    addTags(note, input.value);
    input.value = '';
  };
  return (
    <div class="tag-field chips">
      {givenTags(note).map((tag) => (
        <button
          key={tag}
          type="button"
          class="chip"
          aria-label={t.editor.removeTag(tag)}
          onClick={() => note.tags.delete(nameKey(tag))}
        >
          <bdi>#{tag}</bdi>
          <Icon icon={X} />
        </button>
      ))}
      <input
        type="text"
        list={listId}
        dir="auto"
        autocapitalize="none"
        enterkeyhint="done"
        aria-label={t.notes.addTag}
        placeholder={t.notes.addTag}
        onPointerDown={() => setOffersTags(true)}
        onFocus={() => setOffersTags(true)}
        onBlur={(event) => take(event.currentTarget)}
        onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && take(event.currentTarget)}
      />
      <datalist id={listId}>{offersTags && <KnownTags />}</datalist>
    </div>
  );
}
