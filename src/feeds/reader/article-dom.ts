import { hostIn } from '../../formats/host';
import { chooseImageAddress } from '../../formats/image-choice';
import { isTrackingPixel, withoutTrackingParameters } from '../../formats/tracking';
import { t } from '../../ui/messages';
import { parseInert, sanitize } from '../../ui/sanitize';

const isWebAddress = (address: string | null): address is string => /^https?:\/\//i.test(address ?? '');

/** Settles on one address for each picture, while its lazy-loading attributes are still there to choose from. */
function chooseImages(root: HTMLElement): void {
  for (const image of root.querySelectorAll('img')) {
    const read = (name: string): string | null => image.getAttribute(name);
    const src = chooseImageAddress(read);
    if (!src || isTrackingPixel({ src, width: read('width'), height: read('height'), style: read('style') }))
      image.remove();
    else image.setAttribute('src', src);
  }
}

/** A frame would run another site's scripts, so a link to it stands in its place. */
function linkEmbeds(root: HTMLElement): void {
  for (const frame of root.querySelectorAll('iframe')) {
    const address = frame.getAttribute('src');
    if (!isWebAddress(address) || !URL.canParse(address) || Number(frame.getAttribute('width') ?? 2) <= 1)
      continue;
    const link = root.ownerDocument.createElement('a');
    link.href = address;
    link.textContent = t.feeds.embedded(new URL(address).host);
    const paragraph = root.ownerDocument.createElement('p');
    paragraph.append(link);
    frame.replaceWith(paragraph);
  }
}

/** The reader is the article. Another inside it would be announced as a second one. */
function flattenArticles(root: HTMLElement): void {
  for (const article of root.querySelectorAll('article')) {
    const block = root.ownerDocument.createElement('div');
    block.append(...article.childNodes);
    article.replaceWith(block);
  }
}

/** A footnote is here whatever address the publisher gave it. A heading's name may be another site's as well. */
function targetOf(address: string, content: DocumentFragment, host: string): Element | null {
  const fragment = address.split('#')[1];
  const target = fragment ? content.getElementById(`user-content-${fragment}`) : null;
  const isElsewhere = isWebAddress(address) && hostIn(address) !== host;
  return isElsewhere && target?.matches('h1, h2, h3, h4, h5, h6') ? null : target;
}

function finishLink(link: HTMLAnchorElement, content: DocumentFragment, host: string): void {
  const address = link.getAttribute('href')?.trim() ?? '';
  const target = targetOf(address, content, host);
  if (target) {
    link.addEventListener('click', (event) => {
      event.preventDefault();
      target.scrollIntoView({ block: 'center' });
    });
  }
  if (!target && !isWebAddress(address) && !/^(mailto|tel):/i.test(address))
    return link.removeAttribute('href');
  link.href = withoutTrackingParameters(address);
  link.target = '_blank';
  link.rel = 'noopener noreferrer';
}

/** A publisher's HTML as nodes that are safe to show. */
export function articleDom(html: string, itemLink: string | null): DocumentFragment {
  const root = parseInert(html);
  chooseImages(root);
  linkEmbeds(root);
  flattenArticles(root);
  const content = sanitize(root);
  for (const link of content.querySelectorAll('a')) finishLink(link, content, hostIn(itemLink));
  for (const image of content.querySelectorAll('img')) {
    image.loading = 'lazy';
    image.referrerPolicy = 'no-referrer';
    image.alt ||= '';
  }
  for (const player of content.querySelectorAll<HTMLMediaElement>('audio, video')) {
    player.controls = true;
    player.preload = 'none';
  }
  // What scrolls sideways must be reachable by keyboard.
  for (const block of content.querySelectorAll<HTMLElement>('pre, table')) block.tabIndex = 0;
  return content;
}
