import type { TokenizerCallbacks } from 'htmlparser2';
import { SkippingTokenizer } from './skipping-tokenizer';

export interface Attribute {
  /** In lower case. */
  name: string;
  /** The name as written. */
  spelling: string;
  /** As written, entities included. */
  value: string;
  /** Where the value starts in the markup. */
  start: number;
  quoted: boolean;
}

export interface TokenHandlers {
  /** Tag names come as written. */
  open(tag: string, attributes: Attribute[], selfClosing: boolean): void;
  close?(tag: string): void;
  /** As written, entities included. */
  text?(text: string): void;
  cdata?(text: string): void;
  /** Asked after each start tag and text; true ends the scan. */
  done?(): boolean;
}

function ignore(): void {}

/**
 * Reports tags and text as they come, with no tree and no implied tags. Entities are left to the caller, who
 * usually needs few of them decoded.
 */
export function scan(markup: string, dialect: 'xml' | 'html', handlers: TokenHandlers): void {
  let tag = '';
  let attributes: Attribute[] = [];
  let attribute: Attribute;

  function open(selfClosing: boolean): void {
    handlers.open(tag, attributes, selfClosing);
    if (handlers.done?.()) tokenizer.pause();
  }

  const callbacks: TokenizerCallbacks = {
    onopentagname(start, end) {
      tag = markup.slice(start, end);
      attributes = [];
    },
    onattribname(start, end) {
      const spelling = markup.slice(start, end);
      attribute = { name: spelling.toLowerCase(), spelling, value: '', start: end, quoted: false };
      attributes.push(attribute);
    },
    onattribdata(start, end) {
      attribute.value = markup.slice(start, end);
      attribute.start = start;
      attribute.quoted = markup[start - 1] === '"' || markup[start - 1] === "'";
    },
    onopentagend: () => open(false),
    onselfclosingtag: () => open(true),
    onclosetag: (start, end) => handlers.close?.(markup.slice(start, end)),
    ontext(start, end) {
      // The tokenizer reports -1 for markup that ends inside a tag.
      if (start >= 0) handlers.text?.(markup.slice(start, end));
      if (handlers.done?.()) tokenizer.pause();
    },
    oncdata: (start, end, delimiter) => handlers.cdata?.(markup.slice(start, end - delimiter)),
    onattribend: ignore,
    onattribentity: ignore,
    oncomment: ignore,
    ondeclaration: ignore,
    onend: ignore,
    onprocessinginstruction: ignore,
    ontextentity: ignore,
  };
  const tokenizer = new SkippingTokenizer({ xmlMode: dialect === 'xml', decodeEntities: false }, callbacks);
  tokenizer.write(markup);
  tokenizer.end();
}
