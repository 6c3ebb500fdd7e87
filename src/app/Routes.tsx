import { Signpost } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Route, Router } from 'preact-router';
import { NoteEditor, NotesScreen } from '../notes/NotesScreen';
import { NOTES_LIST } from '../notes/view';
import { SEARCH_PATH } from '../search/paths';
import { useFailure } from '../ui/Boundary';
import { useCellPart } from '../ui/cell';
import { EmptyState } from '../ui/EmptyState';
import { lazy } from '../ui/lazy';
import { t } from '../ui/messages';
import { currentPath, href, routerHistory } from '../ui/navigation';
import { PaneHeader } from '../ui/Pane';
import { sleep, whenIdle } from '../ui/timing';
import { describeError } from '../ui/toast';
import { inSearchWorker } from '../workers/client';
import { Failure } from './Failure';

const FeedsScreen = lazy(async () => (await import('../feeds/FeedsScreen')).FeedsScreen);
const TasksScreen = lazy(async () => (await import('../notes/tasks/TasksScreen')).TasksScreen);
const ActivityScreen = lazy(async () => (await import('../notes/history/ActivityScreen')).ActivityScreen);
const ShareScreen = lazy(async () => (await import('./share/ShareScreen')).ShareScreen);
const SearchScreen = lazy(async () => (await import('../search/screen/SearchScreen')).SearchScreen);
const JoinScreen = lazy(async () => (await import('../sync/screens/JoinScreen')).JoinScreen);
const SettingsScreen = lazy(async () => (await import('./settings/SettingsScreen')).SettingsScreen);

/** How long a search that comes straight after the launch has before the editor's code competes with it. */
const FIRST_SEARCH_MS = 1500;

export async function prefetchScreens(): Promise<void> {
  await Promise.all(
    [TasksScreen, FeedsScreen, SearchScreen, SettingsScreen].map(({ prefetch }) => prefetch()),
  );
  if (SEARCH_PATH.test(currentPath.value)) await sleep(FIRST_SEARCH_MS);
  await NoteEditor.prefetch();
  const { rehearseEditor } = await import('../notes/editor/NoteEditor');
  whenIdle(() => NOTES_LIST.test(currentPath.value) && rehearseEditor());
}

function NotFound(): VNode {
  return (
    <div class="pane">
      <PaneHeader title={t.common.name} />
      <EmptyState icon={Signpost} title={t.app.notFoundTitle} text={t.app.notFoundText}>
        <a class="button primary" href={href('/notes')}>
          {t.app.toNotes}
        </a>
      </EmptyState>
    </div>
  );
}

export function Routes(): VNode {
  const error = useFailure();
  const isSearch = useCellPart(currentPath, (path) => SEARCH_PATH.test(path));
  // The worker starts and reads the index's catalogue while the screen's code loads.
  useLayoutEffect(() => {
    if (isSearch) inSearchWorker('readIndexProgress', undefined).catch(() => {});
  }, [isSearch]);
  if (error) return <Failure title={t.app.brokenTitle} text={describeError(error)} />;
  return (
    <Router history={routerHistory}>
      <Route path={href('/')} component={NotesScreen} />
      <Route path={href('/notes/:id?')} component={isSearch ? SearchScreen : NotesScreen} />
      <Route path={href('/tasks')} component={TasksScreen} />
      <Route path={href('/activity')} component={ActivityScreen} />
      <Route path={href('/join')} component={JoinScreen} />
      <Route path={href('/share')} component={ShareScreen} />
      <Route path={href('/feeds/:page?')} component={FeedsScreen} />
      <Route path={href('/items/:itemId')} component={isSearch ? SearchScreen : FeedsScreen} />
      <Route path={href('/search')} component={SearchScreen} />
      <Route path={href('/settings')} component={SettingsScreen} />
      <Route default component={NotFound} />
    </Router>
  );
}
