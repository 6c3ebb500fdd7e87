import { useEffect, useState } from 'preact/hooks';

const STEP = 10;
const STEP_MS = 50;

/** A number that climbs to `wanted`, so that drawing that many rows never holds up a tap. */
export function useGradually(wanted: number, first = STEP): number {
  const [count, setCount] = useState(first);
  useEffect(() => {
    if (count >= wanted) return undefined;
    const timer = setTimeout(() => setCount(count + STEP), STEP_MS);
    return () => clearTimeout(timer);
  }, [count, wanted]);
  return Math.min(count, wanted);
}
