import {
  EditorSelection,
  type ChangeSpec,
  type EditorState,
  type SelectionRange,
  type StateCommand,
} from '@codemirror/state';
import type { Command } from '@codemirror/view';

const lineUpTo = (state: EditorState, at: number): string => state.sliceDoc(state.doc.lineAt(at).from, at);

function closesAt(state: EditorState, at: number, marker: string): boolean {
  return (
    state.sliceDoc(at, at + marker.length) === marker && lineUpTo(state, at).split(marker).length % 2 === 0
  );
}

/** Puts the cursor behind the closing marker at `at`, and with it the space that a keyboard adds after a word. */
function stepOut(
  state: EditorState,
  at: number,
  marker: string,
): { changes: ChangeSpec; range: SelectionRange } {
  const words = lineUpTo(state, at).trimEnd();
  const wordsEnd = state.doc.lineAt(at).from + words.length;
  const closing = { from: at, to: at + marker.length };
  if (words.endsWith(marker)) {
    const opening = { from: wordsEnd - marker.length, to: wordsEnd };
    return { changes: [opening, closing], range: EditorSelection.cursor(at - marker.length) };
  }
  const changes = wordsEnd < at ? [{ from: wordsEnd, insert: marker }, closing] : [];
  return { changes, range: EditorSelection.cursor(closing.to) };
}

/** Puts `marker` around the selection, or takes it away if it is there. */
export function toggleWrap(marker: string): StateCommand {
  const size = marker.length;
  return ({ state, dispatch }) => {
    const edit = state.changeByRange((range) => {
      // Markdown ignores a marker with a space on its inner side, and a double click often selects one.
      const selected = state.sliceDoc(range.from, range.to);
      const to = range.from + selected.trimEnd().length;
      const from = to - selected.trim().length;
      const isWrapped =
        state.sliceDoc(from - size, from) === marker && state.sliceDoc(to, to + size) === marker;
      // What was typed between a new pair of markers is finished, so the cursor steps out.
      if (!isWrapped && range.empty && closesAt(state, to, marker)) return stepOut(state, to, marker);
      const shift = isWrapped ? -size : size;
      const changes: ChangeSpec = isWrapped
        ? [
            { from: from - size, to: from },
            { from: to, to: to + size },
          ]
        : [
            { from, insert: marker },
            { from: to, insert: marker },
          ];
      return { changes, range: EditorSelection.range(from + shift, to + shift) };
    });
    dispatch(state.update(edit, { userEvent: 'input', scrollIntoView: true }));
    return true;
  };
}

/** Before Enter, which would carry the markers that end this line to the next. It leaves the key to others. */
export const leaveEmphasis: Command = (view) => {
  const { state } = view;
  const { head, empty } = state.selection.main;
  const [, marker] = /^(\*\*|_)(?:\*\*|_)?$/.exec(state.sliceDoc(head, state.doc.lineAt(head).to)) ?? [];
  if (!empty || !marker || !closesAt(state, head, marker)) return false;
  toggleWrap(marker)(view);
  return leaveEmphasis(view);
};

const LINE_START = /^(\s*)(#{1,6} |> |[-*+] \[[ xX]+\] |[-*+] |\d+[.)] )?/;

/** Starts each selected line with `marker` in place of any other, or takes it away if they all have it. */
export function toggleLineStart(marker: string): StateCommand {
  return ({ state, dispatch }) => {
    const { from, to } = state.selection.main;
    const lines = [];
    // Selecting whole lines puts the selection's end at the start of the next.
    const last = state.doc.lineAt(Math.max(from, to - 1)).number;
    for (let number = state.doc.lineAt(from).number; number <= last; number++) {
      const line = state.doc.line(number);
      const [, indent = '', current = ''] = LINE_START.exec(line.text) ?? [];
      if (line.text.trim() || from === to) lines.push({ from: line.from + indent.length, current });
    }
    const lacking = lines.filter(({ current }) => current.replace(/\[[ xX]+\]/, '[ ]') !== marker);
    const haveIt = lacking.length === 0;
    const changes = state.changes(
      (haveIt ? lines : lacking).map((line) => ({
        from: line.from,
        to: line.from + line.current.length,
        insert: haveIt ? '' : marker,
      })),
    );
    dispatch(
      state.update({
        changes,
        selection: state.selection.map(changes, 1),
        userEvent: 'input',
        scrollIntoView: true,
      }),
    );
    return true;
  };
}

/** Opens a `[[link]]` around the selection, with the cursor inside it. */
export const startLink: StateCommand = ({ state, dispatch }) => {
  const { from, to } = state.selection.main;
  const changes = [
    { from, insert: '[[' },
    { from: to, insert: ']]' },
  ];
  dispatch(
    state.update({ changes, selection: { anchor: to + 2 }, userEvent: 'input.type', scrollIntoView: true }),
  );
  return true;
};
