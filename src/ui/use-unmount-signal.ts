import { useLayoutEffect, useState } from 'preact/hooks';

/** Aborts when the component leaves the screen, to call off the work that it started. */
export function useUnmountSignal(): AbortSignal {
  const [controller] = useState(() => new AbortController());
  useLayoutEffect(() => () => controller.abort(), [controller]);
  return controller.signal;
}
