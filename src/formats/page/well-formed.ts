import { Parser } from 'htmlparser2';
import { resolveAddress } from '../addresses';
import { resolveAttribute } from '../html-addresses';
import { VOID_ELEMENTS } from '../html-syntax';
import { chooseImageAddress, LAZY_SOURCE_ATTRIBUTES, SRCSET_ATTRIBUTES } from '../image-choice';
import { checkDepth } from '../limits';

type Attributes = Record<string, string>;

const NAME = /^[a-z][\w:.-]*$/i;
const FRAME = new Set(['html', 'head', 'body']);
const DROPPED = new Set(['base', 'script', 'style', 'template', 'noembed', 'noframes']);
const LAZY_ATTRIBUTES = [...LAZY_SOURCE_ATTRIBUTES, ...SRCSET_ATTRIBUTES.filter((name) => name !== 'srcset')];

/**
 * Rewrites a page as the strict markup that Readability's own small DOM needs: one html, head and body, every
 * element closed, and every address absolute.
 */
export function toWellFormed(html: string, url: string | undefined): string {
  const frame = new Map<string, string>();
  const open: { endTag: string; dropped: boolean }[] = [];
  let declaredBase = null as string | null;
  let title: string | null = null;
  let titleStart = 0;
  let metadata = '';
  let body = '';

  new Parser({
    onopentag(name, attributes) {
      if (name === 'base' && attributes.href) declaredBase ??= resolveAddress(attributes.href, url);
      const written = writeAttributes(name, attributes, declaredBase ?? url);
      if (FRAME.has(name) && !frame.has(name)) frame.set(name, written);

      const isMetadata = name === 'script' && attributes.type === 'application/ld+json';
      const dropped = (open.at(-1)?.dropped ?? false) || (DROPPED.has(name) && !isMetadata);
      // The DOM drops prefixes, so that Word's <o:p> would become a paragraph.
      const kept = !dropped && !FRAME.has(name) && NAME.test(name) && !name.includes(':');
      const isVoid = VOID_ELEMENTS.has(name);
      if (name === 'title') titleStart = body.length;
      if (kept && name === 'meta') metadata += `<meta${written}/>`;
      else if (kept) body += `<${name}${written}${isVoid ? '/' : ''}>`;
      checkDepth(open.push({ endTag: kept && !isVoid ? `</${name}>` : '', dropped }));
    },
    onclosetag(name) {
      body += open.pop()?.endTag ?? '';
      if (name !== 'title') return;
      title ??= body.slice(titleStart);
      body = body.slice(0, titleStart);
    },
    ontext(text) {
      if (!open.at(-1)?.dropped) body += escape(text);
    },
  }).end(html);

  const base = declaredBase ? `<base href="${escape(declaredBase)}"/>` : '';
  const head = `<head>${base}${title ?? ''}${metadata}</head>`;
  return `<html${frame.get('html') ?? ''}>${head}<body${frame.get('body') ?? ''}>${body}</body></html>`;
}

function writeAttributes(element: string, written: Attributes, base: string | undefined): string {
  const attributes = new Map(
    Object.entries(written)
      .filter(([name]) => NAME.test(name))
      .map(([name, value]) => [name, resolveAttribute(name, value, base)]),
  );
  if (element === 'img' && LAZY_ATTRIBUTES.some((name) => attributes.has(name))) {
    const address = chooseImageAddress((name) => attributes.get(name) ?? null);
    if (address) attributes.set('src', address);
  }
  return Array.from(attributes, ([name, value]) => ` ${name}="${escape(value)}"`).join('');
}

/** By number, because the DOM decodes named entities first and would then decode `&amp;#38;` twice. */
function escape(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
