import { resolveAddress } from '../addresses';
import { repairText } from '../decode/repair';
import { resolveAttribute } from '../html-addresses';
import { escapeAttribute, escapeText, VOID_ELEMENTS } from '../html-syntax';
import { isElement } from './query';
import type { XmlElement } from './tree';

/**
 * An element's content as HTML. In `xhtml` the text is only text; in `html` it is markup that was escaped,
 * and any elements beside it are markup that the publisher forgot to escape.
 */
export function innerHtml(element: XmlElement, dialect: 'html' | 'xhtml', base: string | undefined): string {
  function content(parent: XmlElement, parentBase: string | undefined): string {
    const textIsMarkup = dialect === 'html' && (parent === element || VOID_ELEMENTS.has(parent.name));
    let html = '';
    for (const node of parent.children) {
      if (isElement(node)) html += outer(node, parentBase);
      else html += textIsMarkup ? node : escapeText(node);
    }
    return html;
  }

  function outer(node: XmlElement, parentBase: string | undefined): string {
    const ownBase = node.attributes.get('xml:base');
    const nodeBase = (ownBase && resolveAddress(ownBase, parentBase)) || parentBase;
    const name = node.name.slice(node.name.indexOf(':') + 1);
    let start = name;
    for (const [attribute, value] of node.attributes) {
      if (attribute.startsWith('xmlns') || attribute === 'xml:base') continue;
      start += ` ${attribute.replace(/^xml:/, '')}="${escapeAttribute(resolveAttribute(attribute, value, nodeBase))}"`;
    }
    return `<${start}>${content(node, nodeBase)}${VOID_ELEMENTS.has(name) ? '' : `</${name}>`}`;
  }

  return repairText(content(element, base)).trim();
}
