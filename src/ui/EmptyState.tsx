import type { IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';
import { t } from './messages';
import './EmptyState.css';

interface EmptyStateProps {
  icon: IconNode;
  title: string;
  text?: string;
  /** Buttons. */
  children?: ComponentChildren;
}

export function EmptyState({ icon, title, text, children }: EmptyStateProps): VNode {
  return (
    <div class="empty-state">
      <Icon icon={icon} />
      <h2>{title}</h2>
      {text && <p>{text}</p>}
      {children && <div class="button-row">{children}</div>}
    </div>
  );
}

/** Fades in late, so that the usual quick load shows nothing at all. */
export function Loading(): VNode {
  return <p class="loading hint">{t.common.loading}</p>;
}
