import { Plus } from 'lucide';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { IconButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { preferences, setPreference } from '../../ui/preferences';
import { attempt } from '../../ui/toast';
import { DueDateField } from './DueDateField';
import { createTask } from './open-tasks';

export function NewTask({ onAdded }: { onAdded: (key: string) => void }): VNode {
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState(preferences.value.taskDraft);
  const [due, setDue] = useState('');
  const type = (typed: string): void => {
    setText(typed);
    setPreference('taskDraft', typed);
  };
  const add = async (): Promise<void> => {
    const typed = box.current?.value ?? '';
    if (!box.current || !typed.trim()) return;
    // Now and not at the next render, by when the next task's first letter may be in the box.
    box.current.value = '';
    box.current.focus();
    type('');
    setDue('');
    try {
      onAdded(await createTask({ text: typed, due: due || null }));
    } catch (error) {
      type(`${typed} ${box.current?.value ?? ''}`.trim());
      throw error;
    }
  };
  return (
    <form
      class="new-task"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(add());
      }}
    >
      <input
        ref={box}
        class="input"
        type="text"
        dir="auto"
        autocomplete="off"
        enterkeyhint="enter"
        aria-label={t.tasks.newTask}
        placeholder={t.tasks.newTask}
        value={text}
        onInput={(event) => type(event.currentTarget.value)}
      />
      <IconButton type="submit" class="icon-button filled" icon={Plus} label={t.tasks.add} />
      {text && <DueDateField class="hint" day={due} onDay={setDue} />}
    </form>
  );
}
