import { Pencil, Trash2 } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatDate } from '../../ui/dates';
import { Dialog } from '../../ui/Dialog';
import { MenuButton } from '../../ui/menu';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { TextField } from '../../ui/TextField';
import { attempt } from '../../ui/toast';
import { plainLine } from '../markdown/plain';
import { notePath } from '../view';
import { DueDateField } from './DueDateField';
import { remove, reword, type ListedTask } from './open-tasks';

function EditTask({ task }: { task: ListedTask }): VNode {
  const [text, setText] = useState(task.text);
  const [due, setDue] = useState(task.due ?? '');
  const save = (): void => {
    closeOverlay();
    attempt(reword(task, { text, due: due || null }));
  };
  return (
    <Dialog title={t.tasks.editTask} submit={{ label: t.common.save, disabled: !text.trim(), run: save }}>
      <TextField label={t.tasks.task} value={text} onValue={setText} autofocus />
      <DueDateField class="field" day={due} onDay={setDue} />
    </Dialog>
  );
}

interface TaskRowProps {
  task: ListedTask;
  isDone: boolean;
  onTick: (isDone: boolean) => void;
}

export function TaskRow({ task, isDone, onTick }: TaskRowProps): VNode {
  const text = plainLine(task.text) || task.text;
  const menu = [
    { label: t.tasks.edit, icon: Pencil, run: () => showOverlay(<EditTask task={task} />) },
    { label: t.tasks.remove, icon: Trash2, danger: true, run: () => attempt(remove(task)) },
  ];
  return (
    <li class="task">
      <label>
        <input
          type="checkbox"
          aria-label={text}
          checked={isDone}
          onChange={(event) => onTick(event.currentTarget.checked)}
        />
      </label>
      <div>
        <p dir="auto">{text}</p>
        <p class="hint">
          {task.due && (
            <time class="task-due" dateTime={task.due}>
              {t.tasks.due(formatDate(new Date(`${task.due}T12:00`).getTime(), 'date'))}
            </time>
          )}
          <a class="one-line" href={href(notePath(task.noteId))} dir="auto">
            {task.noteTitle}
          </a>
          {task.hasOwnTime && (
            <time dateTime={new Date(task.created).toISOString()}>
              {t.tasks.added(formatDate(task.created, 'date'))}
            </time>
          )}
        </p>
      </div>
      {!isDone && <MenuButton label={t.common.rowMenu} items={() => menu} />}
    </li>
  );
}
