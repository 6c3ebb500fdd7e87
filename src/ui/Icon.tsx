import type { IconNode } from 'lucide';
import { h, type ButtonHTMLAttributes, type VNode } from 'preact';

export function Icon({ icon, label }: { icon: IconNode; label?: string }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" role="img" aria-label={label} aria-hidden={!label}>
      {icon.map(([tag, attributes]) => h(tag, attributes))}
    </svg>
  );
}

type IconButtonProps = { icon: IconNode; label: string } & ButtonHTMLAttributes<HTMLButtonElement>;

export function IconButton({ icon, label, ...button }: IconButtonProps): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...button}>
      <Icon icon={icon} />
    </button>
  );
}

export function TextButton({ icon, label, ...button }: IconButtonProps): VNode {
  return (
    <button type="button" class="button outlined" {...button}>
      <Icon icon={icon} />
      {label}
    </button>
  );
}
