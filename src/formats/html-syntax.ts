import { decodeHTMLAttribute } from 'entities/decode';
import type { Attribute } from './tokens';

export const VOID_ELEMENTS = new Set(
  'area base br col embed hr img input link meta param source track wbr'.split(' '),
);

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character] ?? character);
}

export function escapeAttribute(value: string): string {
  return value.replace(/[&<>"']/g, (character) => ESCAPES[character] ?? character);
}

/** Reads a start tag's attributes the way `Element.getAttribute` does. */
export function attributeReader(attributes: Attribute[]): (name: string) => string | null {
  return (name) => {
    const found = attributes.find((attribute) => attribute.name === name);
    return found ? decodeHTMLAttribute(found.value) : null;
  };
}
