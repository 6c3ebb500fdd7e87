import { addShare } from '../../store/shares';
import { appUrl } from '../app-url';

async function keepShare(request: Request): Promise<void> {
  const form = await request.formData();
  const text = (name: string): string =>
    form
      .getAll(name)
      .filter((value) => typeof value === 'string')
      .join('\n');
  const files = form
    .getAll('files')
    .filter((value): value is File => value instanceof File && value.size > 0);
  await addShare({ title: text('title'), text: text('text'), url: text('url'), files });
}

/** Takes what the system's share sheet posts, with no network needed, and opens the screen that deals with it. */
export function receiveShare(event: FetchEvent): void {
  if (event.request.method !== 'POST' || event.request.url !== appUrl('share')) return;
  const screen = keepShare(event.request).then(
    () => 'share',
    () => 'share?failed=1',
  );
  event.respondWith(screen.then((path) => Response.redirect(appUrl(path), 303)));
}
