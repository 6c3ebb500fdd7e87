import '../ui/tokens.css';
import '../ui/base.css';
import '../ui/controls.css';
import '../ui/forced-colors.css';
import '../ui/print.css';
import { Hourglass } from 'lucide';
import { render } from 'preact';
import { readLifelines } from '../notes/lifeline';
import { drawWithNotes } from '../notes/NotesScreen';
import { flushEdits, saveFailures } from '../notes/unsaved';
import { NOTES_LIST } from '../notes/view';
import { catchUp, restUntilCaughtUp, stopListening } from '../store/changes';
import { closeDatabase } from '../store/database';
import { EmptyState } from '../ui/EmptyState';
import { resumeCount } from '../ui/environment';
import { rescueLostFocus } from '../ui/focus-rescue';
import { t } from '../ui/messages';
import { currentPath, markLaunchScreen } from '../ui/navigation';
import { loadPreferences, preferences } from '../ui/preferences';
import { afterFirstScreen } from '../ui/timing';
import { attempt, causeOf } from '../ui/toast';
import { App } from './App';
import { followAppearance } from './appearance';
import { Failure } from './Failure';
import { watchInstall } from './install';
import { followLanguage } from './language';
import { onFreeze, onPause, onResume, watchLifecycle } from './lifecycle';
import { followCommandLinks } from './links';
import { keepPlace, restorePlace, savePlace } from './place';
import { prefetchScreens } from './Routes';
import { registerServiceWorker } from './updates';

const PATIENCE_MS = 2000;

/** Nothing here is needed to show the first screen. */
async function finishStarting(): Promise<void> {
  await Promise.all([
    savePlace(),
    prefetchScreens(),
    registerServiceWorker(),
    import('./upkeep').then(({ startUpkeep }) => startUpkeep()),
  ]);
}

/** An upgrade waits for every older tab to let go, and so does any opening that is queued behind one. */
async function openStore(): Promise<void> {
  const explain = (): void =>
    render(
      <main>
        <EmptyState icon={Hourglass} title={t.app.blockedTitle} text={t.app.blockedText} namesScreen />
      </main>,
      document.body,
    );
  const timer = setTimeout(explain, PATIENCE_MS);
  await loadPreferences().finally(() => clearTimeout(timer));
}

async function recoverLeftEdits(): Promise<void> {
  if (readLifelines().length > 0) await (await import('../notes/recover')).recoverEdits();
}

async function start(): Promise<void> {
  // Tells the script in index.html that there is no need to offer a repair.
  document.documentElement.dataset.started = '';
  watchInstall();
  watchLifecycle(() => saveFailures.value.size > 0);
  onPause(() => void flushEdits());
  onPause(restUntilCaughtUp);
  onFreeze(stopListening);
  onFreeze(closeDatabase);
  onResume(catchUp);
  onResume(() => (resumeCount.value += 1));
  await openStore();
  await followLanguage();
  await recoverLeftEdits().catch(reportError);
  onResume(() => attempt(recoverLeftEdits()));
  followAppearance();
  restorePlace(preferences.value.place);
  followCommandLinks();
  markLaunchScreen();
  keepPlace();
  rescueLostFocus();
  const draw = (): void => render(<App />, document.body);
  if (NOTES_LIST.test(currentPath.value)) await drawWithNotes(draw);
  else draw();
  attempt(afterFirstScreen().then(finishStarting));
}

start().catch((error: unknown) =>
  render(
    <main>
      <Failure title={t.app.noStorageTitle} text={t.app.noStorageText(causeOf(error))} />
    </main>,
    document.body,
  ),
);
