import { Search, X } from 'lucide';
import type { Ref, VNode } from 'preact';
import { Icon, IconButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { MAX_QUERY_LENGTH } from '../query/parse';

interface SearchBoxProps {
  inputRef: Ref<HTMLInputElement>;
  text: string;
  onType: (text: string) => void;
  onClear: () => void;
  /** For the results, by Enter or the down arrow. On a phone that also puts the keyboard away. */
  onLeave: () => void;
}

export function SearchBox({ inputRef, text, onType, onClear, onLeave }: SearchBoxProps): VNode {
  const onKeyDown = (event: KeyboardEvent): void => {
    // An IME uses both keys to choose a word.
    if (event.isComposing || event.key !== 'ArrowDown') return;
    event.preventDefault();
    onLeave();
  };
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    onLeave();
  };
  return (
    <form class="search-box" role="search" onSubmit={onSubmit}>
      <Icon icon={Search} />
      <input
        ref={inputRef}
        class="input"
        type="search"
        aria-label={t.search.name}
        placeholder={t.search.placeholder}
        value={text}
        maxLength={MAX_QUERY_LENGTH}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        onInput={({ currentTarget }) => onType(currentTarget.value)}
        onKeyDown={onKeyDown}
      />
      {text && <IconButton icon={X} label={t.search.clear} onClick={onClear} />}
    </form>
  );
}
