import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { Cell, useCell } from './cell';
import { formatWhen } from './dates';
import { whenIdle } from './timing';

const PATIENCE_MS = 100;
const hasPainted = new Cell(false);

/** A row's time. The first date loads the browser's locale data, which is slow, so a launch paints the rest first. */
export function When({ time }: { time: number }): VNode {
  const isDue = useCell(hasPainted);
  useLayoutEffect(() => {
    if (!hasPainted.value)
      requestAnimationFrame(() => whenIdle(() => (hasPainted.value = true), PATIENCE_MS));
  }, []);
  return <time dateTime={new Date(time).toISOString()}>{isDue ? formatWhen(time) : '\u00a0'}</time>;
}
