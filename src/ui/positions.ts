import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Cell } from './cell';

const REMEMBERED = 60;

/** Scroll offsets and cursors by the name of what they belong to, least recently used first. */
export const positions = new Cell<[key: string, position: number[]][]>([]);

export function recall(key: string): number[] | undefined {
  return positions.value.find(([name]) => name === key)?.[1];
}

export function remember(key: string, position: number[]): void {
  const others = positions.value.filter(([name]) => name !== key);
  positions.value = [...others.slice(1 - REMEMBERED), [key, position]];
}

export function forget(key: string): void {
  if (recall(key)) positions.value = positions.value.filter(([name]) => name !== key);
}

const seen = new WeakSet<HTMLElement>();

/** Returns an element to where it was last scrolled under `key`. Pass null until its content is there. */
export function useRememberedScroll(scroller: RefObject<HTMLElement | null>, key: string | null): void {
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || key === null) return undefined;
    const offset = recall(key)?.[0] ?? 0;
    // Setting it forces a layout, which a new element can do without.
    if (offset > 0 || seen.has(element)) element.scrollTop = offset;
    // Content too short to scroll fires no event, and the old offset would return once it has grown.
    if (offset > 0 && element.clientHeight > 0 && element.scrollTop === 0) forget(key);
    seen.add(element);
    const onScroll = (): void => remember(key, [element.scrollTop]);
    element.addEventListener('scroll', onScroll, { passive: true });
    return () => element.removeEventListener('scroll', onScroll);
  }, [scroller, key]);
}
