// Tasks are checklist lines in notes. These functions read and change them in a note's document.
import * as Y from 'yjs';
import type { Task } from '../../store/note-schema';
import { findTasks, type TaskLine } from '../markdown/scan';
import { replaceText, type NoteDoc } from '../model/note-doc';

export type TaskWording = Pick<Task, 'text' | 'due'>;

const DUE = /(?:^|\s+)due:(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))(?!\S)/;

/** Splits off a due date, written as in todo.txt: `due:2026-05-01`. */
function readWording(line: string): TaskWording {
  return { text: line.replace(DUE, '').trim(), due: DUE.exec(line)?.[1] ?? null };
}

function writeWording({ text, due }: TaskWording): string {
  const typed = readWording(text.replace(/\s+/g, ' '));
  const day = typed.due ?? due;
  return day ? `${typed.text} due:${day}` : typed.text;
}

function idAt(note: NoteDoc, index: number): string {
  const { item } = Y.createRelativePositionFromTypeIndex(note.body, index);
  return `${item?.client}:${item?.clock}`;
}

/** Undefined when the task's line has been deleted, or is no longer a task. */
function locate(note: NoteDoc, taskId: string): TaskLine | undefined {
  const [client, clock] = taskId.split(':').map(Number);
  const position = Y.createRelativePositionFromJSON({ item: { client, clock } });
  const index = Y.createAbsolutePositionFromRelativePosition(position, note.doc, false)?.index;
  // A deleted character's position falls on its neighbour, which may be another task's checkbox.
  if (index === undefined || idAt(note, index) !== taskId) return undefined;
  return findTasks(note.body.toJSON()).find(({ boxFrom }) => boxFrom === index);
}

export function openTasksIn(note: NoteDoc, body: string): Task[] {
  return findTasks(body)
    .filter(({ isDone, text }) => !isDone && text)
    .map(({ boxFrom, text }) => {
      const id = idAt(note, boxFrom);
      const ownTime = note.taskTimes.get(id);
      return {
        id,
        ...readWording(text),
        created: ownTime ?? note.created ?? 0,
        hasOwnTime: ownTime !== undefined,
      };
    });
}

/** Leaves the brackets alone: the opening one is the task's identity. */
export function tickBox(
  note: NoteDoc,
  { boxFrom, boxTo }: Pick<TaskLine, 'boxFrom' | 'boxTo'>,
  isDone: boolean,
): void {
  replaceText(note.body, isDone ? 'x' : ' ', { from: boxFrom + 1, to: boxTo - 1 });
}

/** Each of these returns false or undefined when the task is no longer there. */
export function tickTask(note: NoteDoc, taskId: string, isDone: boolean): boolean {
  const line = locate(note, taskId);
  if (line) tickBox(note, line, isDone);
  return line !== undefined;
}

export function rewordTask(note: NoteDoc, taskId: string, wording: TaskWording): boolean {
  const line = locate(note, taskId);
  if (line) replaceText(note.body, ` ${writeWording(wording)}`, { from: line.boxTo, to: line.lineTo });
  return line !== undefined;
}

/** Puts a task on the note's first line, and returns its id. */
export function addTask(note: NoteDoc, wording: TaskWording): string {
  return note.doc.transact(() => {
    note.body.insert(0, `- [ ] ${writeWording(wording)}\n`);
    const id = idAt(note, '- '.length);
    note.taskTimes.set(id, Date.now());
    return id;
  });
}

/** Returns what puts the task back, where it was and as old as it was. */
export function removeTask(note: NoteDoc, taskId: string): ((later: NoteDoc) => void) | undefined {
  const line = locate(note, taskId);
  if (!line) return undefined;
  const text = note.body.toJSON().slice(line.lineFrom, line.lineTo + 1);
  const place = Y.createRelativePositionFromTypeIndex(note.body, line.lineFrom, -1);
  const created = note.taskTimes.get(taskId);
  note.doc.transact(() => {
    note.body.delete(line.lineFrom, text.length);
    note.taskTimes.delete(taskId);
  });
  return (later) =>
    later.doc.transact(() => {
      const index = Y.createAbsolutePositionFromRelativePosition(place, later.doc)?.index ?? 0;
      const needsBreak = !text.endsWith('\n') && index < later.body.length;
      later.body.insert(index, needsBreak ? `${text}\n` : text);
      if (created) later.taskTimes.set(idAt(later, index + line.boxFrom - line.lineFrom), created);
    });
}
