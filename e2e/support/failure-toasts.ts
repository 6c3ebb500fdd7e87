/**
 * Runs in the page. The app catches what it does not expect and shows it in a toast, which a test would pass over.
 * This reports it as the uncaught error that it would otherwise have been, unless the test itself is its `cause`.
 */
export function reportFailureToasts(cause: string | null) {
  let last: string | undefined;
  new MutationObserver(() => {
    const text = document.querySelector('.toast span')?.textContent;
    const isUnexpected = text?.startsWith('That did not work') && !(cause && text.includes(cause));
    if (isUnexpected && text !== last) reportError(new Error(text));
    last = text;
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
