import { resolveAddress } from '../addresses';
import { repairText } from '../decode/repair';
import type { XmlElement, XmlNode } from './tree';

export function isElement(node: XmlNode): node is XmlElement {
  return typeof node !== 'string';
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((node): node is XmlElement => isElement(node) && node.name === name);
}

/** The first child that holds something, trying the names in order. */
export function filledChild(parent: XmlElement, ...names: string[]): XmlElement | undefined {
  for (const name of names) {
    for (const node of parent.children) {
      if (isElement(node) && node.name === name && node.children.some(isFilled)) return node;
    }
  }
  return undefined;
}

export function isFilled(node: XmlNode): boolean {
  return isElement(node) || node.trim() !== '';
}

/** The first element with one of the names, at any depth. */
export function findElement(parent: XmlElement, ...names: string[]): XmlElement | undefined {
  for (const node of parent.children) {
    if (!isElement(node)) continue;
    const found = names.includes(node.name) ? node : findElement(node, ...names);
    if (found) return found;
  }
  return undefined;
}

/** All the text inside an element, trimmed. */
export function textOf(element: XmlElement | undefined): string {
  return element ? repairText(joinedText(element)).trim() : '';
}

function joinedText(element: XmlElement): string {
  let text = '';
  for (const node of element.children) text += isElement(node) ? joinedText(node) : node;
  return text;
}

export function childText(parent: XmlElement, ...names: string[]): string {
  return textOf(filledChild(parent, ...names));
}

/** Trimmed, and empty when it is missing. */
export function attributeOf(element: XmlElement, name: string): string {
  const value = element.attributes.get(name);
  return value ? repairText(value).trim() : '';
}

/** What `xml:base` makes of the document's address at this element; undefined where there is no `xml:base`. */
export function declaredBase(element: XmlElement, documentUrl: string | undefined): string | undefined {
  const outer = element.parent ? declaredBase(element.parent, documentUrl) : undefined;
  const own = element.attributes.get('xml:base');
  return (own && resolveAddress(own, outer ?? documentUrl)) || outer;
}
