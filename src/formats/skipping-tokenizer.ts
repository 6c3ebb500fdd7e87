import { Tokenizer } from 'htmlparser2';

interface Cursor {
  buffer: string;
  index: number;
}

type State = (this: Cursor, code: number) => void;

const NAME_STATES = ['stateInTagName', 'stateInClosingTagName', 'stateInAttributeName'];
/** Every character that can end a name is this one or below it. */
const GREATER_THAN = 0x3e;

/**
 * The tokenizer goes through its state machine once for each character, which takes most of the time of reading
 * a feed. This one skips over text and names, and must be given its whole input at once. The methods are private,
 * so if they are ever renamed only speed is lost.
 */
export class SkippingTokenizer extends Tokenizer {}

function fastForwardTo(this: Cursor, code: number): boolean {
  const found = this.buffer.indexOf(String.fromCharCode(code), this.index + 1);
  this.index = found < 0 ? this.buffer.length - 1 : found;
  return found >= 0;
}

function skippingLetters(state: State): State {
  return function (code) {
    const { buffer } = this;
    let { index } = this;
    while (code > GREATER_THAN && index + 1 < buffer.length) code = buffer.charCodeAt(++index);
    this.index = index;
    state.call(this, code);
  };
}

Reflect.set(SkippingTokenizer.prototype, 'fastForwardTo', fastForwardTo);
for (const name of NAME_STATES) {
  Reflect.set(
    SkippingTokenizer.prototype,
    name,
    skippingLetters(Reflect.get(Tokenizer.prototype, name) as State),
  );
}
