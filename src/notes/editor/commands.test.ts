import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { leaveEmphasis, toggleLineStart, toggleWrap } from './commands';

/** What a command makes of a text, with `|` for the cursor or for both ends of the selection. */
function run(command, text) {
  const selection = {
    anchor: text.indexOf('|'),
    head: Math.max(text.indexOf('|'), text.lastIndexOf('|') - 1),
  };
  let state = EditorState.create({ doc: text.replaceAll('|', ''), selection });
  command({
    get state() {
      return state;
    },
    dispatch: (transaction) => (state = transaction.state),
  });
  const { from, to } = state.selection.main;
  return [state.sliceDoc(0, from), ...(to > from ? [state.sliceDoc(from, to)] : []), state.sliceDoc(to)].join(
    '|',
  );
}

test.each([
  ['a |', 'a **|**'],
  ['a **|**', 'a |'],
  ['a **word|** b', 'a **word**| b'],
  ['a **word |**', 'a **word** |'],
  ['a ** |**', 'a  |'],
  ['**a** |**b**', '**a** **|****b**'],
  ['a |word |b', 'a **|word|** b'],
  ['a **|word|** b', 'a |word| b'],
])('bold makes %j into %j', (text, expected) => {
  expect(run(toggleWrap('**'), text)).toBe(expected);
});

test.each([
  ['- **word|**', '- **word**|'],
  ['_word |_\nnext', '_word_ |\nnext'],
  ['**_word |_**', '**_word_** |'],
  ['a **|**', 'a |'],
  ['a_b|_c', 'a_b|_c'],
  ['**two| words**', '**two| words**'],
  ['2 |**', '2 |**'],
])('before Enter, %j becomes %j', (text, expected) => {
  expect(run(leaveEmphasis, text)).toBe(expected);
});

test.each([
  ['one\n|two', 'one\n- [ ] two'],
  ['|one\n|- two', '- [ ] one\n- two'],
  ['|- [x] done\nplain|', '- [x] done\n- [ ] plain'],
  ['|- [x] done\n- [ ] open|', 'done\nopen'],
])('the checklist button makes %j into %j', (text, expected) => {
  expect(run(toggleLineStart('- [ ] '), text).replaceAll('|', '')).toBe(expected);
});
