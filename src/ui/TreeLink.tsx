import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { href } from './navigation';

interface TreeLinkProps {
  path: string;
  name: string;
  isCurrent: boolean;
  children?: ComponentChildren;
}

/** Comes into view on becoming the current one: a long tree may hold it far from where it is scrolled to. */
export function TreeLink({ path, name, isCurrent, children }: TreeLinkProps): VNode {
  const link = useRef<HTMLAnchorElement>(null);
  useEffect(() => {
    if (isCurrent) link.current?.scrollIntoView({ block: 'nearest' });
  }, [isCurrent]);
  return (
    <a ref={link} href={href(path)} aria-current={isCurrent ? 'page' : undefined} draggable={false}>
      <bdi class="one-line">{name}</bdi>
      {children}
    </a>
  );
}
