import { repairText } from '../decode/repair';
import { isElement, textOf } from '../xml/query';
import type { XmlElement } from '../xml/tree';

/** A name without its prefix, case or punctuation, so that `List_Price` and `listPrice` compare equal. */
export function plainName(name: string): string {
  return name
    .replace(/^.*:/, '')
    .toLowerCase()
    .replace(/[\s_.-]/g, '');
}

export const elementsIn = (parent: XmlElement): XmlElement[] => parent.children.filter(isElement);

/** Without namespace declarations and schema hints, which say nothing about the data. */
export function dataAttributes(element: XmlElement): [name: string, value: string][] {
  return [...element.attributes]
    .filter(([name]) => !/^(?:xmlns(?::|$)|xsi:|xml:)/.test(name))
    .map(([name, value]) => [name, repairText(value).trim()]);
}

/** The first of the plain names that is filled, whether it is an attribute or a child that holds only text. */
export function valueNamed(element: XmlElement, ...names: string[]): string {
  for (const name of names) {
    const attribute = dataAttributes(element).find(([written]) => plainName(written) === name);
    const child = elementsIn(element).find(
      (each) => plainName(each.tag) === name && !each.children.some(isElement),
    );
    const value = attribute?.[1] || textOf(child);
    if (value) return value;
  }
  return '';
}
