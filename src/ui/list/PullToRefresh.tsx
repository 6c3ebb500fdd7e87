import { RefreshCw } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../Icon';
import { useDrag } from './use-drag';
import './gestures.css';

const REFRESH_AT_PX = 110;

interface PullToRefreshProps {
  onPull: (() => void) | undefined;
  /** One scrolling element. */
  children: ComponentChildren;
}

/** Only a touch that starts with the list at its top is a pull, so scrolling back up never refreshes. */
export function PullToRefresh({ onPull, children }: PullToRefreshProps): VNode {
  const area = useRef<HTMLDivElement>(null);
  const distance = useDrag(area, {
    axis: 'y',
    mayGoOn: () => Boolean(onPull) && (area.current?.firstElementChild?.scrollTop ?? 0) < 1,
    onRelease: (final) => final >= REFRESH_AT_PX && onPull?.(),
  });
  const share = distance / REFRESH_AT_PX;
  return (
    <div ref={area} class="pullable">
      {children}
      {distance > 0 && (
        <span
          class={share >= 1 ? 'pull-sign is-armed' : 'pull-sign'}
          style={{ '--pulled': Math.min(share, 1.4) }}
        >
          <Icon icon={RefreshCw} />
        </span>
      )}
    </div>
  );
}
