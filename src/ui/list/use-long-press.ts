import type { DOMAttributes } from 'preact';
import { useRef } from 'preact/hooks';

const HOLD_MS = 500;
const SLOP_PX = 10;

/**
 * Handlers that call `onPress` for a right-click, the menu key or a held finger. Android reports a held finger
 * as `contextmenu`, but iOS does not, so it is timed here too.
 */
export function useLongPress(onPress: (at: { x: number; y: number }) => void): DOMAttributes<HTMLElement> {
  const press = useRef<{ x: number; y: number; timer?: number; fired?: boolean }>({ x: 0, y: 0 });
  const cancel = (): void => clearTimeout(press.current.timer);
  return {
    onContextMenu: (event) => {
      event.preventDefault();
      cancel();
      onPress({ x: event.clientX, y: event.clientY });
    },
    onPointerDown: ({ pointerType, clientX: x, clientY: y }) => {
      cancel();
      if (pointerType === 'mouse') return;
      const fire = (): void => {
        press.current.fired = true;
        onPress({ x, y });
      };
      press.current = { x, y, timer: window.setTimeout(fire, HOLD_MS) };
    },
    onPointerMove: ({ clientX, clientY }) => {
      if (Math.hypot(clientX - press.current.x, clientY - press.current.y) > SLOP_PX) cancel();
    },
    onPointerUp: cancel,
    onPointerCancel: cancel,
    // Lifting the finger would otherwise click whatever the menu has put under it.
    onTouchEnd: (event) => press.current.fired && event.cancelable && event.preventDefault(),
  };
}
