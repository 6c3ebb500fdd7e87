import type { Cell } from '../../ui/cell';
import type { SaveState } from '../note-writer';

/** So many saves, each soon after the last, are typing. A paste or a tick is one or two. */
const TYPING_FROM = 3;
const PAUSE_MS = 1000;

/**
 * Reports a note's save state until the returned function is called. During typing it stays at `saving` until a
 * pause, where it would flicker with every key. It is late with `saved`, and never with anything else.
 */
export function followCalmly(state: Cell<SaveState>, show: (state: SaveState) => void): () => void {
  let saves = 0;
  let pause: ReturnType<typeof setTimeout> | undefined;
  const onPause = (): void => {
    saves = 0;
    show(state.value);
  };
  const stop = state.subscribe(() => {
    clearTimeout(pause);
    if (state.value === 'saved') pause = setTimeout(onPause, PAUSE_MS);
    if (state.value === 'failed') saves = 0;
    if (state.value !== 'saved' || ++saves < TYPING_FROM || document.hidden) show(state.value);
  });
  show(state.value);
  return () => {
    stop();
    clearTimeout(pause);
  };
}
