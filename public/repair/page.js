const language = navigator.language.startsWith('ja') ? 'ja' : 'en';
for (const version of document.querySelectorAll('main')) version.hidden = version.lang !== language;
const shown = document.querySelector('main:not([hidden])');
const root = new URL('./', location.href).href;

/** Removes the service workers and the app's stored files. IndexedDB, where the library is, stays as it is. */
async function repair() {
  // With no server to fetch from, this would take away what still works offline.
  const { ok } = await fetch('sw.js', { cache: 'no-store' });
  if (!ok) throw new Error('The app is not there to be fetched.');
  if (!isSecureContext) return;
  const scopes = [root, `${root}assets/errands/`];
  for (const registration of await navigator.serviceWorker.getRegistrations())
    if (scopes.includes(registration.scope)) await registration.unregister();
  const ours = (await caches.keys()).filter((name) => name.endsWith(root));
  await Promise.all(ours.map((name) => caches.delete(name)));
  // The browser's own cache may hold a damaged copy of what the app starts from.
  const shell = await (await fetch(root, { cache: 'reload' })).text();
  const files = shell.match(/assets\/[\w.-]+/g) ?? [];
  await Promise.all(files.map(async (file) => (await fetch(file, { cache: 'reload' })).blob()));
}

shown?.querySelector('button')?.addEventListener('click', () =>
  repair().then(
    () => location.replace(root),
    () => shown.querySelector('[role=alert]')?.removeAttribute('hidden'),
  ),
);
