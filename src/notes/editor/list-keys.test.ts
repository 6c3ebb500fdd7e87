import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { continueList, deleteListMark } from './list-keys';

const LONG_OPENING = 'A paragraph.\n\n'.repeat(5000);

/** What a key makes of the end of a long note, with `|` for the cursor. Null if it leaves the key to others. */
function press(command, text) {
  const doc = LONG_OPENING + text;
  let state = EditorState.create({ doc: doc.replace('|', ''), selection: { anchor: doc.indexOf('|') } });
  if (!command({ state, dispatch: (transaction) => (state = transaction.state) })) return null;
  const { head } = state.selection.main;
  expect(state.sliceDoc(0, LONG_OPENING.length)).toBe(LONG_OPENING);
  return `${state.sliceDoc(LONG_OPENING.length, head)}|${state.sliceDoc(head)}`;
}

test.each([
  ['- one|', '- one\n- |'],
  ['- [x] one|', '- [x] one\n- [ ] |'],
  ['- one\n  - two|', '- one\n  - two\n  - |'],
  ['- one\n\n- two|', '- one\n\n- two\n\n- |'],
  ['- one\n\t- two|', '- one\n\t- two\n\t- |'],
  ['- one\n- |', '- one\n|'],
  ['> said|', '> said\n> |'],
  ['1. one|\n2. two', '1. one\n2. |\n3. two'],
  ['plain|', null],
  [`\`\`\`\n${'code\n\n'.repeat(500)}- code|`, null],
])('Enter in %#', (before, after) => expect(press(continueList, before)).toBe(after));

test('Enter renumbers a long list to its end', () => {
  const items = (first) => Array.from({ length: 800 }, (_, index) => `${first + index}. item`).join('\n');
  expect(press(continueList, `1. one|\n${items(2)}`)).toBe(`1. one\n2. |\n${items(3)}`);
});

test.each([
  ['- |', '|'],
  ['- one\n- |two', '- one\n  |two'],
  ['1. [x] |done', '1. |done'],
  ['- [ ] one\n- [ ] |', '- [ ] one\n- |'],
  ['- a [x] |', null],
  ['> |said', '|said'],
  ['- one|', null],
  ['12|', null],
])('Backspace in %j', (before, after) => expect(press(deleteListMark, before)).toBe(after));
