// Apart from the reading of lists, so that a screen can use these without loading the XML parser.
import type { Fields } from './model';

const RUN_TOGETHER = /^(product|image|picture|photo|list|first|last|item)(url|price|name|id)$/i;

/** A field's name for people: `listPrice` is "List price". */
export function labelOf(name: string): string {
  const words = name
    .replace(/[^.]*:/g, '')
    .replace(RUN_TOGETHER, '$1 $2')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_.-]+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(/\b(?:id|url|sku|isbn)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function fieldsAsText(fields: Fields): string {
  return Object.entries(fields)
    .flatMap(([name, value]) => (value ? `${labelOf(name)}: ${value}` : []))
    .join('\n');
}
