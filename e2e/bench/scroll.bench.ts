import { expect } from '@playwright/test';
import { FULL_LIBRARY } from './library/texts';
import { bench, report } from './support/bench';
import { repeat } from './support/figures';
import { longestTask, reportLongest, untilText } from './support/main-thread';

/** Runs in the page: a hard fling, and then a drag of the scroll bar to the end that waits for rows at each stop. */
async function scrollThrough({ frames, pixelsPerFrame, stops }: Record<string, number>) {
  const list = document.querySelector('.list')!;
  const rows = list.getElementsByTagName('li');
  let mostRows = 0;
  const nextFrame = async () => {
    await new Promise(requestAnimationFrame);
    mostRows = Math.max(mostRows, rows.length);
  };
  const isFilled = () => {
    const last = rows[rows.length - 1];
    return last?.firstChild && last.offsetTop + 2 * last.offsetHeight > list.scrollTop + list.clientHeight;
  };
  for (let frame = 1; frame <= frames!; frame++) {
    list.scrollTop = frame * pixelsPerFrame!;
    await nextFrame();
  }
  for (let stop = 1; stop <= stops!; stop++) {
    list.scrollTop = (list.scrollHeight * stop) / stops!;
    do await nextFrame();
    while (!isFilled());
  }
  return { mostRows, lastRow: Number(rows[rows.length - 1]!.ariaPosInSet) };
}

bench('scrolling 50,000 rows', async ({ openApp }) => {
  const page = await openApp('/feeds', { reservesCore: true });
  const runs = await repeat(3, async () => {
    // A new page knows only the list's first rows again.
    await page.goto('/feeds');
    await untilText(page, `.list li[aria-setsize="${FULL_LIBRARY.articles}"]`);
    await page.evaluate(() => document.querySelector('.list')!.scrollTo(0, 0));
    await page.waitForTimeout(1500);
    let mostRows = 0;
    const longest = await longestTask(page, async () => {
      const seen = await page.evaluate(scrollThrough, { frames: 120, pixelsPerFrame: 100, stops: 25 });
      expect(seen.lastRow).toBe(FULL_LIBRARY.articles);
      ({ mostRows } = seen);
    });
    return { longest, mostRows };
  });
  reportLongest(
    'Scroll 50,000 rows',
    runs.map(({ longest }) => longest),
  );
  report(
    { name: 'Scroll 50,000 rows: most in the DOM', unit: 'rows', target: 40 },
    runs.map(({ mostRows }) => mostRows),
  );
});
