import type { Page } from '@playwright/test';

/** A quick typist's pause between letters. */
export const KEY_PAUSE_MS = 100;

export interface SearchTiming {
  /** From the input event until the results are laid out, in milliseconds. */
  shown: number;
  /** The part of that from asking the worker to having its ranked ids. */
  ranked: number;
  total: number;
}

type Timed = typeof globalThis & { searchTimed: Promise<SearchTiming> };

/** Runs in the page. It watches the worker's messages, because the last results stay on screen until the next come. */
function watchSearches() {
  let onReply = (_job: string, _sentAt: number, _result: { total: number }) => {};
  // oxlint-disable-next-line typescript/unbound-method
  const post = Worker.prototype.postMessage as (message: unknown) => void;
  Worker.prototype.postMessage = function (request) {
    const sentAt = performance.now();
    const listen = ({ data }: MessageEvent) => {
      if (data.id !== request.id) return;
      this.removeEventListener('message', listen);
      onReply(request.job, sentAt, data.result);
    };
    this.addEventListener('message', listen);
    post.call(this, request);
  };
  const time = ({ timeStamp }: Event) =>
    new Promise<SearchTiming>((resolve) => {
      let answer: Omit<SearchTiming, 'shown'> | undefined;
      onReply = (job, sentAt, result) => {
        if (sentAt < timeStamp) return;
        if (job === 'findResults') answer ??= { ranked: performance.now() - sentAt, total: result.total };
        if (!answer || (answer.total > 0 && job !== 'describeResults')) return;
        // The app's own listener came first and has rendered by now. This forces the layout.
        document.body.getBoundingClientRect();
        resolve({ ...answer, shown: performance.now() - timeStamp });
      };
    });
  addEventListener('input', (event) => ((globalThis as Timed).searchTimed = time(event)), { capture: true });
}

/** Resolves with a function that types some text into the focused search box and times the search. */
export async function timeSearches(page: Page) {
  await page.evaluate(watchSearches);
  return async (text: string) => {
    await page.keyboard.insertText(text);
    return page.evaluate(() => (globalThis as Timed).searchTimed);
  };
}
