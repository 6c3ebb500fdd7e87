import { escapeMarkdown } from './plain';
import { ATTACHMENT_SCHEME } from './scan';

/** Not SVG: opened from its blob: address, it would be a page on our origin. */
export const isPicture = (type: string): boolean => /^image\/(png|jpeg|gif|webp|avif|bmp)$/.test(type);

/** The Markdown that shows an attachment, or links to one that cannot be shown. */
export function referenceTo({ id, name, blob }: { id: string; name: string; blob: Blob }): string {
  const label = escapeMarkdown(name.replace(/\s+/g, ' '));
  return `${isPicture(blob.type) ? '!' : ''}[${label}](${ATTACHMENT_SCHEME}${id})`;
}
