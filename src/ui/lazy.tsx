import type { ComponentType, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Loading } from './EmptyState';

type Lazy<Props> = ((props: Props) => VNode | null) & { prefetch: () => Promise<unknown> };

/** A component whose code loads when it is first shown or prefetched. A failed load goes to the error boundary. */
export function lazy<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  fallback: VNode | null = <Loading />,
): Lazy<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const prefetch = async (): Promise<unknown> => (Loaded ??= await load());
  function LazyComponent(props: Props): VNode | null {
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    useLayoutEffect(() => {
      if (Loaded) return;
      prefetch().then(
        () => setOutcome({}),
        (error: unknown) => setOutcome({ error }),
      );
    }, []);
    if (outcome?.error) throw outcome.error;
    return Loaded ? <Loaded {...props} /> : fallback;
  }
  return Object.assign(LazyComponent, { prefetch });
}
