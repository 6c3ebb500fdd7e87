// Styles Markdown as it is typed. Every character stays in the page, marked but never replaced: swapping text
// for widgets under the cursor is what breaks a phone's keyboard.
import type { Range } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view';
import type { SyntaxNode, Tree } from '@lezer/common';
import { plainLine } from '../markdown/plain';
import { isCheckbox, labelMarks, targetOf } from '../markdown/target';
import { hangingIndent } from './hanging-indent';
import { ParsedStretch } from './parsed-stretch';
import { PictureWidget } from './picture-widget';

const SPAN_CLASSES: Record<string, string | undefined> = {
  Emphasis: 'md-emphasis',
  StrongEmphasis: 'md-strong',
  Strikethrough: 'md-struck',
  InlineCode: 'md-code',
  HorizontalRule: 'md-mark',
  TableDelimiter: 'md-mark',
};
const LINE_CLASSES: Record<string, string | undefined> = {
  Blockquote: 'md-quote',
  FencedCode: 'md-block',
  Table: 'md-block',
  ATXHeading1: 'md-heading md-h1',
  ATXHeading2: 'md-heading md-h2',
};

/** Whether the cursor is on the line that holds `position`. There, links are text to edit rather than to follow. */
function isBeingEdited(view: EditorView, position: number): boolean {
  const { from, to } = view.state.doc.lineAt(position);
  return view.hasFocus && view.state.selection.ranges.some((range) => range.from <= to && range.to >= from);
}

const mark = (
  className: string,
  from: number,
  to: number,
  attributes?: Record<string, string>,
): Range<Decoration>[] =>
  from < to ? [Decoration.mark({ class: className, attributes }).range(from, to)] : [];

function checkboxMarks(view: EditorView, { from, to }: SyntaxNode): Range<Decoration>[] {
  const { doc } = view.state;
  const isDone = /x/i.test(doc.sliceString(from, to));
  const lineEnd = doc.lineAt(from).to;
  const label =
    plainLine(doc.sliceString(to, Math.min(lineEnd, to + 200))).trim() || doc.sliceString(from, to);
  return [
    ...mark('md-box', from, to, { role: 'checkbox', 'aria-checked': String(isDone), 'aria-label': label }),
    ...(isDone ? mark('md-done', Math.min(to + 1, lineEnd), lineEnd) : []),
  ];
}

function linkMarks(view: EditorView, node: SyntaxNode): Range<Decoration>[] {
  const target = targetOf(node, ({ from, to }) => view.state.sliceDoc(from, to));
  if (!target) return [];
  const { from, to } = node;
  const isEdited = isBeingEdited(view, from);
  const [open, close] = labelMarks(node) ?? [];
  const bracket = target.kind === 'note' ? 2 : 0;
  const label = { from: open?.to ?? from + bracket, to: close?.from ?? to - bracket };
  const around = isEdited || label.from === label.to ? 'md-mark' : 'md-folded';
  const isPicture = node.name === 'Image' && target.kind === 'attachment';
  const kind = isPicture ? 'md-caption' : `md-link md-${target.kind}`;
  return [
    ...mark(around, from, label.from),
    ...mark(kind, label.from, label.to, isEdited || isPicture ? undefined : { role: 'link' }),
    ...mark(around, label.to, to),
    ...(isPicture
      ? [
          Decoration.widget({
            widget: new PictureWidget(target.id, view.state.sliceDoc(label.from, label.to)),
            side: 1,
          }).range(to),
        ]
      : []),
  ];
}

function decorate(view: EditorView, tree: Tree): DecorationSet {
  const { doc } = view.state;
  const ranges: Range<Decoration>[] = [];
  for (const visible of view.visibleRanges) {
    const styleLines = (className: string, from: number, to: number): void => {
      for (
        let at = Math.max(from, visible.from);
        at <= Math.min(to, visible.to);
        at = doc.lineAt(at).to + 1
      ) {
        ranges.push(
          Decoration.line({ class: className, attributes: { dir: 'auto' } }).range(doc.lineAt(at).from),
        );
      }
    };
    tree.iterate({
      ...visible,
      enter: ({ node, name, from, to }) => {
        const lineClass = LINE_CLASSES[name] ?? (name.startsWith('ATXHeading') ? 'md-heading' : undefined);
        const spanClass =
          SPAN_CLASSES[name] ?? (name.endsWith('Mark') && name !== 'LinkMark' ? 'md-mark' : undefined);
        if (name === 'ListItem') ranges.push(...hangingIndent(doc.lineAt(from)));
        else if (lineClass) styleLines(lineClass, from, to);
        else if (spanClass) ranges.push(...mark(spanClass, from, to));
        else ranges.push(...(isCheckbox(node) ? checkboxMarks(view, node) : linkMarks(view, node)));
      },
    });
  }
  return Decoration.set(ranges, true);
}

export const styledMarkdown = ViewPlugin.define(
  (view) => {
    const first = new ParsedStretch(view.state.doc, view.viewport);
    return {
      parsed: first,
      decorations: decorate(view, first.tree),
      update({ changes, state, selectionSet, focusChanged, viewportChanged }: ViewUpdate): void {
        if (changes.empty && !selectionSet && !focusChanged && !viewportChanged) return;
        this.parsed = this.parsed.after(changes, state.doc, view.viewport);
        this.decorations = decorate(view, this.parsed.tree);
      },
    };
  },
  { decorations: (plugin) => plugin.decorations },
);
