import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { Icon } from '../Icon';
import type { MenuItem } from '../menu';
import { useDrag } from './use-drag';
import './gestures.css';

const ACT_AT_PX = 88;

interface SwipeableProps {
  toRight: MenuItem;
  toLeft: MenuItem;
  children: ComponentChildren;
}

/** A row that acts when it is dragged far enough sideways and let go. Offer the same actions in its menu. */
export function Swipeable({ toRight, toLeft, children }: SwipeableProps): VNode {
  const area = useRef<HTMLDivElement>(null);
  const actionAt = (distance: number): MenuItem => (distance > 0 ? toRight : toLeft);
  const isFarEnough = (distance: number): boolean => Math.abs(distance) >= ACT_AT_PX;
  const distance = useDrag(area, {
    axis: 'x',
    mayGoOn: () => true,
    onRelease: (final) => isFarEnough(final) && actionAt(final).run(),
  });
  const { icon, label } = actionAt(distance);
  return (
    <div ref={area} class="swipeable">
      {distance !== 0 && (
        <div
          class={isFarEnough(distance) ? 'swipe-action is-armed' : 'swipe-action'}
          style={{ [distance > 0 ? 'left' : 'right']: 0, width: `${Math.abs(distance)}px` }}
          aria-hidden="true"
        >
          <Icon icon={icon} />
          {label}
        </div>
      )}
      <div class="swiped" style={{ translate: distance === 0 ? '' : `${distance}px` }}>
        {children}
      </div>
    </div>
  );
}
