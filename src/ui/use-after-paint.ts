import { useEffect, useState } from 'preact/hooks';

/** False until the component has been painted once. For what the first frame can do without. */
export function useAfterPaint(): boolean {
  const [isPainted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
  return isPainted;
}
