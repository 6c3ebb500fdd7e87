import { Cell } from '../ui/cell';
import { requestPersistence } from './persistence';

interface InstallPrompt extends Event {
  prompt(): Promise<unknown>;
}

/** Set while the browser offers to install the app. */
export const installPrompt = new Cell<InstallPrompt | null>(null);

export function watchInstall(): void {
  addEventListener('beforeinstallprompt', (event) => {
    event.preventDefault();
    installPrompt.value = event as InstallPrompt;
  });
  addEventListener('appinstalled', () => {
    installPrompt.value = null;
    // Chrome grants to an installed app what it refused to the site.
    void requestPersistence();
  });
}

export async function install(): Promise<void> {
  const offer = installPrompt.value;
  // An offer can be used only once.
  installPrompt.value = null;
  await offer?.prompt();
}
