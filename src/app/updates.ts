import type { Workbox } from 'workbox-window';
import { flushEdits } from '../notes/unsaved';
import { Cell } from '../ui/cell';
import { t } from '../ui/messages';
import { href } from '../ui/navigation';
import { showToast } from '../ui/toast';
import { onResume } from './lifecycle';
import { savePlace } from './place';

export const offlineState = new Cell<'unavailable' | 'pending' | 'ready'>(
  'serviceWorker' in navigator ? 'pending' : 'unavailable',
);
export const hasUpdate = new Cell(false);

let workbox: Workbox | undefined;
let registration: ServiceWorkerRegistration | undefined;

export async function registerServiceWorker(): Promise<void> {
  if (offlineState.value === 'unavailable') return;
  const { Workbox } = await import('workbox-window');
  workbox = new Workbox(href('/sw.js'));
  workbox.addEventListener('waiting', () => (hasUpdate.value = true));
  // Another tab took the update. This one goes on with the old code until its reader chooses too.
  workbox.addEventListener('controlling', ({ isUpdate }) => isUpdate && (hasUpdate.value = true));
  void navigator.serviceWorker.ready.then(() => (offlineState.value = 'ready'));
  try {
    registration = await workbox.register();
  } catch {
    // Private windows and some policies refuse service workers. The app still works while online.
    if (!navigator.serviceWorker.controller) offlineState.value = 'unavailable';
  }
  // workbox-window stops listening after one update that comes late, even if that one fails to install.
  registration?.addEventListener('updatefound', () =>
    registration?.installing?.addEventListener('statechange', () => {
      if (registration?.waiting && navigator.serviceWorker.controller) hasUpdate.value = true;
    }),
  );
  // Offline the check fails, and the next resume tries again.
  onResume(() => void registration?.update().catch(() => {}));
}

export async function reloadOnceSaved(): Promise<void> {
  await savePlace();
  if (await flushEdits()) location.reload();
  else showToast(t.app.updateHeld);
}

export async function takeUpdate(): Promise<void> {
  if (!registration?.waiting) return reloadOnceSaved();
  if (!(await flushEdits())) return showToast(t.app.updateHeld);
  navigator.serviceWorker.addEventListener('controllerchange', () => void reloadOnceSaved(), { once: true });
  workbox?.messageSkipWaiting();
}
