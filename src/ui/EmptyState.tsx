import type { IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';
import { t } from './messages';
import './EmptyState.css';

interface EmptyStateProps {
  icon: IconNode;
  title: string;
  text?: string;
  /** Nothing else names the screen, so this is its first heading. */
  namesScreen?: boolean;
  /** Buttons. */
  children?: ComponentChildren;
}

export function EmptyState({ icon, title, text, namesScreen, children }: EmptyStateProps): VNode {
  return (
    <div class="empty-state">
      <Icon icon={icon} />
      {namesScreen ? <h1 tabIndex={-1}>{title}</h1> : <h2>{title}</h2>}
      {text && <p>{text}</p>}
      {children && <div class="button-row">{children}</div>}
    </div>
  );
}

/** Fades in late, so that the usual quick load shows nothing at all. */
export function Loading(): VNode {
  return <p class="loading hint">{t.common.loading}</p>;
}
