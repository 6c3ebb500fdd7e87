import type { IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './Icon';
import './Notice.css';

interface NoticeProps {
  icon: IconNode;
  text: string;
  isProblem?: boolean;
  /** Buttons. */
  children?: ComponentChildren;
}

/** A strip across a pane or the app that stays for as long as what it says is true. */
export function Notice({ icon, text, isProblem, children }: NoticeProps): VNode {
  return (
    <div class={isProblem ? 'notice is-problem' : 'notice'} role={isProblem ? 'alert' : 'status'}>
      <p>
        <Icon icon={icon} />
        <span>{text}</span>
      </p>
      {children && <div>{children}</div>}
    </div>
  );
}
