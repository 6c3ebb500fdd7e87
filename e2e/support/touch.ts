import type { Locator } from '@playwright/test';

const STEPS = 6;

/** Puts a real finger on the middle of `target`. */
export async function touch(target: Locator) {
  const box = (await target.boundingBox())!;
  const devtools = await target.page().context().newCDPSession(target.page());
  const at = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  await devtools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [at] });
  return {
    async move(x: number, y: number) {
      for (let step = 0; step < STEPS; step++) {
        at.x += x / STEPS;
        at.y += y / STEPS;
        await devtools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [at] });
      }
    },
    lift: () => devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }),
  };
}

export async function drag(target: Locator, x: number, y: number) {
  const finger = await touch(target);
  await finger.move(x, y);
  await finger.lift();
}
