import { checkDepth, checkEntityExpansion } from '../limits';

const CDATA = String.raw`<!\[CDATA\[[^]*?(?:\]\]>|$)`;
/** A less-than sign that no name follows, or whose supposed tag runs into the next one. */
const BARE_LESS_THAN = String.raw`<(?=[^A-Za-z_/!?\u00c0-\uffff]|[A-Za-z][^<>"']*<)`;
const HAS_BARE_LESS_THAN = new RegExp(BARE_LESS_THAN);
const CDATA_OR_BARE_LESS_THAN = new RegExp(`${CDATA}|${BARE_LESS_THAN}`, 'g');
const CDATA_OR_REFERENCE = new RegExp(String.raw`${CDATA}|&([\w.:-]+);`, 'g');
const INTERNAL_ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')\s*>/g;

/** Does what the tokenizer does not: line ends, the document's own entities and bare less-than signs. */
export function prepareXml(xml: string): string {
  const expanded = withOwnEntities(xml.includes('\r') ? xml.replace(/\r\n?/g, '\n') : xml);
  if (!HAS_BARE_LESS_THAN.test(expanded)) return expanded;
  return expanded.replace(CDATA_OR_BARE_LESS_THAN, (match) => (match === '<' ? '&lt;' : match));
}

/** External entities are never fetched, so references to them stay as text. */
function withOwnEntities(xml: string): string {
  // A doctype that follows an element is part of some quoted page.
  const start = xml.search(/<(?:!DOCTYPE|\w)/);
  if (!xml.startsWith('<!', start)) return xml;
  const length = xml.slice(start).search(/\]\s*>/);
  if (length < 0 || !/^[^>]*\[/.test(xml.slice(start, start + length))) return xml;

  const entities = new Map<string, string>();
  for (const [, name = '', double, single] of xml.slice(start, start + length).matchAll(INTERNAL_ENTITY)) {
    entities.set(name, double ?? single ?? '');
  }

  let added = 0;
  function expand(text: string, depth: number): string {
    checkDepth(depth);
    return text.replace(CDATA_OR_REFERENCE, (match, name: string | undefined) => {
      const value = name === undefined ? undefined : entities.get(name);
      if (value === undefined) return match;
      // A chain longer than the list of entities is a loop, which would expand for ever.
      added += depth < entities.size ? value.length : Infinity;
      checkEntityExpansion(added);
      return expand(value, depth + 1);
    });
  }
  return expand(xml.slice(xml.indexOf('>', start + length) + 1), 0);
}
