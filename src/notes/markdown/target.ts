import type { SyntaxNode } from '@lezer/common';
import { unescapeMarkdown } from './plain';
import { ATTACHMENT_SCHEME, clipIdIn, WIKI_LINK } from './scan';

/** Where a piece of a note leads. */
export type Target =
  | { kind: 'note'; name: string; label: string }
  | { kind: 'tag'; tag: string }
  | { kind: 'attachment'; id: string }
  | { kind: 'web'; url: string; clipId?: string };

export type ReadText = (node: SyntaxNode) => string;

/** Only addresses that cannot run anything are links. */
export function targetAt(written: string, title = ''): Target | undefined {
  const address = unescapeMarkdown(written.replace(/^<(.*)>$/, '$1'));
  if (address.startsWith(ATTACHMENT_SCHEME))
    return { kind: 'attachment', id: address.slice(ATTACHMENT_SCHEME.length) };
  if (/^(https?:\/\/|mailto:|tel:)/i.test(address))
    return { kind: 'web', url: address, clipId: clipIdIn(title) };
  if (/^www\./i.test(address)) return { kind: 'web', url: `https://${address}` };
  return /^[\w.+-]+@[\w.-]+$/.test(address) ? { kind: 'web', url: `mailto:${address}` } : undefined;
}

/** The marks around a link's label: the opening bracket and the closing one. */
export function labelMarks(link: SyntaxNode): [open: SyntaxNode, close: SyntaxNode] | undefined {
  const [open, close] = link.getChildren('LinkMark');
  return open && close && [open, close];
}

export function targetOf(node: SyntaxNode, read: ReadText): Target | undefined {
  if (node.name === 'HashTag') return { kind: 'tag', tag: read(node).slice(1) };
  if (node.name === 'URL')
    return node.parent && /^(Link|Image)/.test(node.parent.name) ? undefined : targetAt(read(node));
  if (node.name === 'WikiLink') {
    const [, written = '', label] = WIKI_LINK.exec(read(node)) ?? [];
    const name = written.replace(/\\$/, '').trim();
    return name ? { kind: 'note', name, label: label || name } : undefined;
  }
  if (node.name !== 'Link' && node.name !== 'Image') return undefined;
  const labelEnd = labelMarks(node)?.[1].to ?? node.to;
  const address = node.getChildren('URL').find(({ from }) => from > labelEnd);
  const title = node.getChild('LinkTitle');
  return address && targetAt(read(address), title ? read(title) : '');
}

/** Brackets at the start of a paragraph are a checkbox only on a list item's first line. */
export function isCheckbox(node: SyntaxNode): boolean {
  return node.name === 'TaskBox' && node.parent?.prevSibling?.name === 'ListMark';
}
