import { decodeHTMLStrict } from 'entities/decode';

/** The build puts this in place of the Markdown writer's own, which needs a DOM or a second table of entities. */
export function decodeNamedCharacterReference(name: string): string | false {
  const decoded = decodeHTMLStrict(`&${name};`);
  return decoded !== `&${name};` && decoded;
}
