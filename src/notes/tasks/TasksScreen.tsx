import { ListTodo } from 'lucide';
import type { VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { dayOf } from '../../ui/dates';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { t } from '../../ui/messages';
import { PaneHeader, SettingsLink, useDocumentTitle } from '../../ui/Pane';
import { recall, useRememberedScroll } from '../../ui/positions';
import { SharedRead, useShared } from '../../ui/shared-read';
import { attempt } from '../../ui/toast';
import { useGradually } from '../../ui/use-gradually';
import { groupTasks, type Group } from './groups';
import { NewTask } from './NewTask';
import { readOpenTasks, setDone, type ListedTask } from './open-tasks';
import { TaskRow } from './TaskRow';
import './tasks.css';

const TASKS_PER_PAGE = 100;
const SCROLL_KEY = 'tasks';

interface TaskGroupProps {
  group: Group;
  tasks: ListedTask[];
  renderTask: (task: ListedTask) => VNode;
}

function TaskGroup({ group, tasks, renderTask }: TaskGroupProps): VNode {
  const [shown, setShown] = useState(TASKS_PER_PAGE);
  // The way back to a scrolled list needs all its rows at once.
  const drawn = useGradually(
    Math.min(shown, tasks.length),
    recall(SCROLL_KEY)?.[0] ? TASKS_PER_PAGE : undefined,
  );
  // Each step then renders only the rows that it adds.
  const rows = useMemo(() => tasks.slice(0, shown).map(renderTask), [tasks, shown, renderTask]);
  return (
    <section class={`task-group is-${group}`} aria-label={t.tasks.groups[group]}>
      <h2>{t.tasks.groups[group]}</h2>
      <ul>{rows.slice(0, drawn)}</ul>
      {tasks.length > shown && (
        <button type="button" class="button" onClick={() => setShown(shown + TASKS_PER_PAGE)}>
          {t.tasks.showMore(tasks.length - shown)}
        </button>
      )}
    </section>
  );
}

const tasksToday = new SharedRead(
  async () => ({ open: await readOpenTasks(), today: dayOf(Date.now()) }),
  'notes',
);

/** A task ticked on this screen, which stays in its place until the reader leaves, so that a slip can be undone. */
interface Ticked {
  task: ListedTask;
  isDone: boolean;
  index: number;
}

function withTicked(open: ListedTask[], ticked: ReadonlyMap<string, Ticked>): ListedTask[] {
  const keys = new Set(open.map(({ key }) => key));
  const tasks = [...open];
  for (const { task, index } of [...ticked.values()].toSorted((left, right) => left.index - right.index)) {
    if (!keys.has(task.key)) tasks.splice(index, 0, task);
  }
  return tasks;
}

export function TasksScreen(): VNode {
  const stored = useShared(tasksToday);
  const [added, setAdded] = useState<string[]>([]);
  const [ticked, setTicked] = useState<ReadonlyMap<string, Ticked>>(new Map());
  const scroller = useRef<HTMLDivElement>(null);
  useRememberedScroll(scroller, stored ? SCROLL_KEY : null);
  useDocumentTitle(t.tasks.name);

  // One that is open again in the store needs no keeping.
  const reopened = stored?.open.find(({ key }) => ticked.get(key)?.isDone === false);
  if (reopened) setTicked(new Map([...ticked].filter(([key]) => key !== reopened.key)));

  const tasks = withTicked(stored?.open ?? [], ticked);
  const tick = (task: ListedTask, isDone: boolean): void => {
    setTicked(new Map(ticked).set(task.key, { task, isDone, index: tasks.indexOf(task) }));
    attempt(setDone(task, isDone));
  };
  const renderTask = (task: ListedTask): VNode => (
    <TaskRow
      key={task.key}
      task={task}
      isDone={ticked.get(task.key)?.isDone ?? false}
      onTick={(isDone) => tick(task, isDone)}
    />
  );
  return (
    <div class="pane">
      <PaneHeader title={t.tasks.name}>
        <SettingsLink />
      </PaneHeader>
      <div ref={scroller} class="pane-scroll">
        <div class="page tasks-page">
          <NewTask onAdded={(key) => setAdded((keys) => [...keys, key])} />
          {!stored && <Loading />}
          {stored && tasks.length === 0 && (
            <EmptyState icon={ListTodo} title={t.tasks.noneTitle} text={t.tasks.noneText} />
          )}
          {stored &&
            groupTasks(tasks, stored.today, ({ key }) => added.includes(key)).map(([group, members]) => (
              <TaskGroup key={group} group={group} tasks={members} renderTask={renderTask} />
            ))}
        </div>
      </div>
    </div>
  );
}
