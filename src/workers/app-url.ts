/** An address under the app's root, from a page, a worker in `assets/` or the service worker at the root. */
export function appUrl(path: string): string {
  const root =
    typeof document === 'undefined' ? location.href.replace(/(assets\/)?[^/]*$/, '') : document.baseURI;
  return new URL(path, root).href;
}
