import { decodeHTMLStrict } from 'entities/decode';
import { checkDepth } from '../limits';
import { type Attribute, scan } from '../tokens';
import { prepareXml } from './prepare';

export interface XmlElement {
  /** In lower case, with the vocabulary's prefix in place of the document's own. */
  name: string;
  /** The name as written. */
  tag: string;
  /** By names of the same form as `name`. */
  attributes: ReadonlyMap<string, string>;
  children: XmlNode[];
  parent: XmlElement | null;
  /** True when the input ended before the element did. */
  cutOff: boolean;
}

export type XmlNode = XmlElement | string;

export interface Vocabulary {
  /** The prefix to use for a namespace, `''` for none, or undefined to keep the one that is written. */
  prefixFor?(namespace: string): string | undefined;
  /** What prefixes stand for in a document that forgets to declare them. */
  usualPrefixes?: Scope;
  /** Elements that never hold another, so that a forgotten end tag does not swallow what follows. */
  leaves?: ReadonlySet<string>;
  /** Attributes go by their names as written, for a document that will be shown or written again. */
  keepsAttributeCase?: boolean;
}

/** The prefixes in force, from the written one to the vocabulary's. */
type Scope = ReadonlyMap<string, string>;

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();
/** HTML pasted into XML leaves these open, and each would otherwise nest inside the one before. */
const CLOSED_BY_ITS_LIKE = new Set(['p', 'li']);

/** Reads XML however loosely it is written. The result is a nameless element that holds the top level. */
export function parseXml(xml: string, vocabulary: Vocabulary = {}): XmlElement {
  const top: XmlElement = {
    name: '',
    tag: '',
    attributes: NO_ATTRIBUTES,
    children: [],
    parent: null,
    cutOff: false,
  };
  const topScope = vocabulary.usualPrefixes ?? new Map<string, string>();
  const scopes: Scope[] = [];
  let current = top;

  function closeCurrent(): void {
    current.cutOff = false;
    current = current.parent ?? top;
    scopes.pop();
  }

  scan(prepareXml(xml), 'xml', {
    open(tag, written, selfClosing) {
      if (vocabulary.leaves?.has(current.name)) closeCurrent();
      if (current.tag === tag && CLOSED_BY_ITS_LIKE.has(tag)) closeCurrent();
      const scope = scopeWith(written, scopes.at(-1) ?? topScope, vocabulary);
      const element: XmlElement = {
        name: nameIn(scope, tag),
        tag,
        attributes: attributesOf(written, scope, vocabulary),
        children: [],
        parent: current,
        cutOff: !selfClosing,
      };
      current.children.push(element);
      if (selfClosing) return;
      current = element;
      checkDepth(scopes.push(scope));
    },
    close(tag) {
      let match: XmlElement | null = current;
      while (match && match.tag !== tag && match.tag.toLowerCase() !== tag.toLowerCase())
        match = match.parent;
      if (!match) return;
      while (current !== match.parent) closeCurrent();
    },
    text: (text) => current.children.push(decodeEntities(text)),
    cdata: (text) => current.children.push(text),
  });
  return top;
}

/** HTML's entities count too. They need their semicolon, so that `?a=1&copy=2` stays an address. */
function decodeEntities(text: string): string {
  return text.includes('&') ? decodeHTMLStrict(text) : text;
}

function attributesOf(
  written: Attribute[],
  scope: Scope,
  vocabulary: Vocabulary,
): ReadonlyMap<string, string> {
  if (written.length === 0) return NO_ATTRIBUTES;
  const attributes = new Map<string, string>();
  for (const { name, spelling, value } of written) {
    // The default namespace does not apply to attributes.
    const usual = name.includes(':') ? nameIn(scope, name) : name;
    const key = vocabulary.keepsAttributeCase ? spelling : usual;
    if (!attributes.has(key)) attributes.set(key, decodeEntities(value));
  }
  return attributes;
}

function scopeWith(attributes: Attribute[], outer: Scope, vocabulary: Vocabulary): Scope {
  let scope: Map<string, string> | undefined;
  for (const { name, value } of attributes) {
    if (name !== 'xmlns' && !name.startsWith('xmlns:')) continue;
    const written = name.slice('xmlns:'.length);
    const prefix = vocabulary.prefixFor?.(value) ?? written;
    if (prefix === ((scope ?? outer).get(written) ?? written)) continue;
    scope ??= new Map(outer);
    // Each element that declares a prefix copies the scope, so its size is bounded like the depth.
    checkDepth(scope.set(written, prefix).size);
  }
  return scope ?? outer;
}

function nameIn(scope: Scope, tag: string): string {
  const name = tag.toLowerCase();
  const colon = name.indexOf(':');
  const prefix = scope.get(colon < 0 ? '' : name.slice(0, colon));
  if (prefix === undefined) return name;
  return (prefix && `${prefix}:`) + name.slice(colon + 1);
}
