import { expect, test } from 'vitest';
import { NoteDoc } from '../model/note-doc';
import { groupTasks } from './groups';
import { addTask, openTasksIn, removeTask, rewordTask, tickTask } from './task-lines';

function noteWith(body: string) {
  const note = new NoteDoc();
  note.text = { title: '', body };
  return note;
}
const tasksOf = (note: NoteDoc) => openTasksIn(note, note.text.body);

test('a task is found after lines above it change, even among tasks that read the same', () => {
  const note = noteWith('- [ ] Post\n- [ ] Post');
  const [, second] = tasksOf(note);
  note.body.insert(0, '- [ ] Post\nA new line\n');
  rewordTask(note, second!.id, { text: 'Post\nit', due: '2026-05-01' });
  tickTask(note, second!.id, true);
  expect(note.text.body).toBe('- [ ] Post\nA new line\n- [ ] Post\n- [x] Post it due:2026-05-01');
});

test('a task that is gone changes no other, even one that has moved into its place', () => {
  const note = noteWith('- [ ] One\n- [ ] Two');
  const [first] = tasksOf(note);
  note.body.delete(2, 10);
  expect(tickTask(note, first!.id, true)).toBe(false);
  expect(note.text.body).toBe('- [ ] Two');
});

test('a removed task goes back to its place with its date of creation', () => {
  const note = noteWith('Intro');
  addTask(note, { text: 'Older', due: null });
  const id = addTask(note, { text: 'Newer due:2026-01-02', due: null });
  note.taskTimes.set(id, 1234);
  const putBack = removeTask(note, id)!;
  expect(note.text.body).toBe('- [ ] Older\nIntro');
  putBack(note);
  expect(tasksOf(note)).toMatchObject([
    { text: 'Newer', due: '2026-01-02', created: 1234 },
    { text: 'Older' },
  ]);
});

test('a box ticked on two devices at once is done, and can be unticked', () => {
  const here = noteWith('- [ ] Shared');
  const there = new NoteDoc().apply([here.encode()]);
  const [{ id }] = tasksOf(here) as [{ id: string }];
  for (const note of [here, there]) tickTask(note, id, true);
  expect(tasksOf(here.apply([there.encode()]))).toEqual([]);
  tickTask(here, id, false);
  expect(here.text.body).toBe('- [ ] Shared');
});

test('tasks group by due date, newest first, with one just added on top', () => {
  const dues = ['2026-03-01', '2026-03-04', '2026-03-05', '2026-03-06', null, null];
  const tasks = dues.map((due, created) => ({
    id: String(created),
    text: '',
    due,
    created,
    hasOwnTime: true,
  }));
  const groups = groupTasks(tasks, '2026-03-05', ({ id }) => id === '5');
  expect(groups.map(([group, members]) => `${group} ${members.map(({ id }) => id).join()}`)).toEqual([
    'added 5',
    'overdue 0,1',
    'today 2',
    'open 4,3',
  ]);
});
