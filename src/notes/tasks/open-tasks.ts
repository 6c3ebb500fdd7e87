import { listIds, readList } from '../../store/lists';
import { FACT_LISTS, ROW_LISTS } from '../../store/note-lists';
import type { Task } from '../../store/note-schema';
import { t } from '../../ui/messages';
import { offerUndo, showToast } from '../../ui/toast';
import { createNote } from '../actions';
import { changeNote, type OpenNote } from '../open-note';
import { untilSettled } from '../settled';
import { addTask, removeTask, rewordTask, tickTask, type TaskWording } from './task-lines';

export interface ListedTask extends Task {
  /** Tells it from every task in every note. */
  key: string;
  noteId: string;
  noteTitle: string;
}

const keyOf = (noteId: string, taskId: string): string => `${noteId}/${taskId}`;

export async function readOpenTasks(): Promise<ListedTask[]> {
  await untilSettled();
  const notes = await readList('noteFacts', FACT_LISTS.withTasks);
  return notes.flatMap(({ id: noteId, title: noteTitle, openTasks }) =>
    openTasks.map((task) => ({ ...task, key: keyOf(noteId, task.id), noteId, noteTitle })),
  );
}

async function addToInbox(wording: TaskWording): Promise<string> {
  const [existing] = await listIds('notes', ROW_LISTS.taskInbox, 1);
  const noteId = existing ?? (await createNote(t.tasks.name, (note) => note.mark('inbox', true)));
  return keyOf(noteId, await changeNote(noteId, (note) => addTask(note, wording)));
}

let lastAdded: Promise<unknown> = Promise.resolve();

/** Resolves with the new task's key. Tasks go in one at a time, so that two quick ones share one inbox note. */
export function createTask(wording: TaskWording): Promise<string> {
  const adding = lastAdded.then(() => addToInbox(wording));
  lastAdded = adding.catch(() => {});
  return adding;
}

async function changeTask<Result>(task: ListedTask, change: (note: OpenNote) => Result): Promise<Result> {
  const result = await changeNote(task.noteId, change);
  if (!result) showToast(t.tasks.gone);
  return result;
}

export const setDone = (task: ListedTask, isDone: boolean): Promise<boolean> =>
  changeTask(task, (note) => tickTask(note, task.id, isDone));

export const reword = (task: ListedTask, wording: TaskWording): Promise<boolean> =>
  changeTask(task, (note) => rewordTask(note, task.id, wording));

export async function remove(task: ListedTask): Promise<void> {
  const putBack = await changeTask(task, (note) => removeTask(note, task.id));
  if (putBack) offerUndo(t.tasks.removed, () => changeNote(task.noteId, putBack));
}
