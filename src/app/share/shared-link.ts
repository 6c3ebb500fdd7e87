import type { Share } from '../../store/shares';

/** Android's share sheet leaves `url` empty and puts the link in `text`, often after some words. */
export function sharedLink({ url, text, title }: Omit<Share, 'files'>): string | undefined {
  const found = /https?:\/\/[^\s<>"]+/i.exec([url, text, title].join(' '))?.[0];
  if (!found || found === url) return found;
  const link = found.replace(/[.,;:!?’”。、]+$/, '');
  // A closing bracket belongs to the sentence unless the link opened one.
  return link.includes('(') ? link : link.replace(/\)+$/, '');
}

/** The text and the link, the link only once. */
export function sharedBody({ url, text }: Omit<Share, 'files'>): string {
  return [text, text.includes(url) ? '' : url].filter(Boolean).join('\n\n');
}
