// Keys come faster than items are read, so each waits for those before it: `j s` stars the next item, not this one.
import { useLayoutEffect } from 'preact/hooks';
import { useShortcuts } from '../../ui/shortcuts';
import { sleep } from '../../ui/timing';
import { attempt } from '../../ui/toast';
import { openItemId } from '../view';

const LOOK_EVERY_MS = 20;
/** A key is dropped if its item has not shown after so many looks. */
const MOST_LOOKS = 150;

const ITEM_KEYS = ['m', 's', 'v', 'c'] as const;
type ItemKey = (typeof ITEM_KEYS)[number];

let lastTurn = Promise.resolve();
/** What each key does to the item that is on screen. */
const onScreen = new Map<string, { itemId: string; run?: () => void }>();

export function inTurn(step: () => Promise<void>): void {
  attempt((lastTurn = lastTurn.then(step, step)));
}

async function pressOnOpenItem(key: string): Promise<void> {
  const itemId = openItemId();
  for (let look = 0; look < MOST_LOOKS && itemId && itemId === openItemId(); look++) {
    const action = onScreen.get(key);
    if (action?.itemId === itemId) return action.run?.();
    await sleep(LOOK_EVERY_MS);
  }
}

/** For a screen that opens items. It listens before one is open, since `j` may be on its way to the first. */
export function useItemKeys(): void {
  const press = (key: ItemKey) => (): void => inTurn(() => pressOnOpenItem(key));
  useShortcuts(Object.fromEntries(ITEM_KEYS.map((key) => [key, press(key)])));
}

/** Says what keys do to the item on screen. */
export function useItemShortcuts(
  itemId: string,
  actions: { [Key in ItemKey]?: (() => void) | undefined },
): void {
  const keys = Object.keys(actions);
  useLayoutEffect(() => {
    for (const [key, run] of Object.entries(actions)) onScreen.set(key, { itemId, run });
    return () => keys.forEach((key) => onScreen.get(key)?.itemId === itemId && onScreen.delete(key));
  });
}
