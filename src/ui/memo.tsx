import type { ComponentType, VNode } from 'preact';
import { useMemo } from 'preact/hooks';

/** A component that renders again only when one of its props has changed. Always pass it the same props. */
export function memo<Props extends object>(Component: ComponentType<Props>): (props: Props) => VNode {
  return function Memo(props) {
    // oxlint-disable-next-line react/exhaustive-deps
    return useMemo(() => <Component {...props} />, Object.values(props));
  };
}
