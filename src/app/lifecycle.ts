// The one place that listens to the page's lifecycle. It gives the rest of the app Android's two hooks.

type Hook = () => void;

const hooks = { pause: new Set<Hook>(), freeze: new Set<Hook>(), resume: new Set<Hook>() };
let isPaused = false;

/** Runs once each time the page leaves the screen. It may be the last code that ever runs, so await nothing first. */
export const onPause = (hook: Hook): void => void hooks.pause.add(hook);

/** Runs after `onPause` when the page is about to stop running: let go of locks and connections. */
export const onFreeze = (hook: Hook): void => void hooks.freeze.add(hook);

/** Runs once each time a paused page comes back on screen. */
export const onResume = (hook: Hook): void => void hooks.resume.add(hook);

function run(stage: keyof typeof hooks): void {
  for (const hook of hooks[stage]) {
    try {
      hook();
    } catch (error) {
      // One hook's failure must not cost another its last chance to save.
      reportError(error);
    }
  }
}

function pause(): void {
  if (isPaused) return;
  isPaused = true;
  run('pause');
}

function freeze(): void {
  pause();
  run('freeze');
}

function resume(): void {
  // A page can be thawed while it is still hidden.
  if (!isPaused || document.visibilityState === 'hidden') return;
  isPaused = false;
  run('resume');
}

/** `mustStay` says whether closing the tab would lose something, in which case the browser asks first. */
export function watchLifecycle(mustStay: () => boolean): void {
  isPaused = document.visibilityState === 'hidden';
  document.addEventListener('visibilitychange', () =>
    document.visibilityState === 'hidden' ? pause() : resume(),
  );
  document.addEventListener('freeze', freeze);
  document.addEventListener('resume', resume);
  window.addEventListener('pagehide', freeze);
  window.addEventListener('pageshow', resume);
  window.addEventListener('beforeunload', (event) => mustStay() && event.preventDefault());
}
