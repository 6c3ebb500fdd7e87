import { beforeEach, expect, test, vi } from 'vitest';

let page: EventTarget & { visibilityState: string };
let calls: string[];

/** An event's type, or `hidden` or `visible` for a change of visibility. */
function fire(...events: string[]) {
  for (const event of events) {
    const isVisibility = event === 'hidden' || event === 'visible';
    if (isVisibility) page.visibilityState = event;
    page.dispatchEvent(new Event(isVisibility ? 'visibilitychange' : event));
  }
}

beforeEach(async () => {
  page = Object.assign(new EventTarget(), { visibilityState: 'visible' });
  calls = [];
  vi.stubGlobal('document', page)
    .stubGlobal('window', page)
    .stubGlobal('reportError', () => calls.push('error'));
  const { onPause, onFreeze, onResume, watchLifecycle } = await vi
    .resetModules()
    .importActual<typeof import('./lifecycle')>('./lifecycle');
  onPause(() => calls.push('pause'));
  onFreeze(() => calls.push('freeze'));
  onResume(() => calls.push('resume'));
  watchLifecycle(() => false);
});

test.each([
  ['a first load', ['pageshow'], []],
  ['switching app twice', ['hidden', 'visible', 'hidden', 'visible'], ['pause', 'resume', 'pause', 'resume']],
  ['a freeze in the background', ['hidden', 'freeze', 'resume'], ['pause', 'freeze']],
  ['closing the tab', ['pagehide', 'hidden'], ['pause', 'freeze']],
  [
    'the back-forward cache',
    ['pagehide', 'hidden', 'resume', 'visible', 'pageshow'],
    ['pause', 'freeze', 'resume'],
  ],
])('%s', (_, events, expected) => {
  fire(...events);
  expect(calls).toEqual(expected);
});

test('a hook that throws does not stop the next', async () => {
  const { onPause } = await import('./lifecycle');
  onPause(() => {
    throw new Error('broken hook');
  });
  onPause(() => calls.push('later hook'));
  fire('hidden');
  expect(calls).toEqual(['pause', 'error', 'later hook']);
});
