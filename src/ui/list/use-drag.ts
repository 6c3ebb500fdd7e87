import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A little more than a long press allows, so that one touch is never both. */
const SLOP_PX = 12;

interface Drag {
  axis: 'x' | 'y';
  /** Asked at every move. Once it says no, the rest of the touch is not a drag. */
  mayGoOn: () => boolean;
  onRelease: (distance: number) => void;
}

/**
 * How far one finger has dragged `area` along an axis. A touch that sets off along the other axis is left to the
 * browser. These are touch events because pointer events end as soon as the browser might scroll.
 */
export function useDrag(area: RefObject<HTMLElement | null>, drag: Drag): number {
  const [distance, setDistance] = useState(0);
  const latest = useRef(drag);
  latest.current = drag;
  useLayoutEffect(() => {
    let touching: AbortController | undefined;
    const stop = (): void => {
      touching?.abort();
      setDistance(0);
    };
    const begin = ({ touches, target }: TouchEvent): void => {
      stop();
      const start = touches[0];
      if (!start || touches.length > 1 || !target || !latest.current.mayGoOn()) return;
      let moved: number | undefined;
      const follow = (event: Event): void => {
        const [touch, second] = (event as TouchEvent).touches;
        // A long press has opened its menu.
        if (!touch || second || document.querySelector('dialog') || !latest.current.mayGoOn()) return stop();
        const [x, y] = [touch.clientX - start.clientX, touch.clientY - start.clientY];
        const [along, across] = latest.current.axis === 'x' ? [x, y] : [y, x];
        if (moved === undefined && Math.hypot(x, y) < SLOP_PX) return;
        if (moved === undefined && Math.abs(along) < 2 * Math.abs(across)) return stop();
        setDistance((moved = along));
      };
      const release = (): void => {
        stop();
        if (moved) latest.current.onRelease(moved);
      };
      // On the touched element, which goes on getting events even if a render removes it.
      const options = { signal: (touching = new AbortController()).signal, passive: true };
      target.addEventListener('touchmove', follow, options);
      target.addEventListener('touchend', release, options);
      target.addEventListener('touchcancel', stop, options);
    };
    const element = area.current;
    element?.addEventListener('touchstart', begin, { passive: true });
    return () => {
      element?.removeEventListener('touchstart', begin);
      touching?.abort();
    };
  }, [area]);
  return distance;
}
