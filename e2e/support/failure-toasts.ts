/**
 * Runs in the page. The app catches what it does not expect and shows it in a toast, which a test would pass over.
 * This reports it as the uncaught error that it would otherwise have been.
 */
export function reportFailureToasts() {
  let last: string | undefined;
  new MutationObserver(() => {
    const text = document.querySelector('.toast span')?.textContent;
    if (text !== last && text?.startsWith('That did not work')) reportError(new Error(text));
    last = text;
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
