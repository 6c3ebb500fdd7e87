// Between a stretch of an article on screen and the plain passage that a clip stores.
import type { Clip } from '../store/note-schema';

export type Passage = Pick<Clip, 'passage' | 'offset'>;

const BLOCKS = 'p, div, li, dt, dd, h1, h2, h3, h4, h5, h6, blockquote, pre, td, th, figcaption, summary';

/** Passages are compared without white space, which publishers and browsers both change freely. */
const squeeze = (text: string): string => text.replace(/\s+/g, '');

/** Leaves out what stands in for a missing picture, which is there offline and not online. */
function textNodesIn(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter((node) => !node.parentElement?.closest('.missing-picture, .missing-icon'));
}

/** Also through the start of a link or of bold text. */
function followsBreak(node: Node, block: Node | null | undefined): boolean {
  let outer = node;
  while (!outer.previousSibling && outer.parentNode && outer !== block) outer = outer.parentNode;
  let before = outer.previousSibling;
  while (before?.lastChild) before = before.lastChild;
  return before?.nodeName === 'BR';
}

/** The part of `range` that lies in `root`, with a blank line between paragraphs. Null when that is nothing. */
export function passageIn(root: Element, range: Range): Passage | null {
  let text = '';
  let offset = 0;
  let lastBlock: Element | null | undefined;
  for (const node of textNodesIn(root)) {
    const isSelected = range.intersectsNode(node);
    const from = !isSelected ? node.length : node === range.startContainer ? range.startOffset : 0;
    if (text === '') offset += squeeze(node.data.slice(0, from)).length;
    if (!isSelected) continue;
    const part = node.data.slice(from, node === range.endContainer ? range.endOffset : undefined);
    const block = node.parentElement?.closest(BLOCKS);
    text += block !== lastBlock ? '\n\n' : followsBreak(node, block) ? '\n' : '';
    const prose = (text.endsWith('\n') ? part.trimStart() : part).replace(/\s+/g, ' ');
    text += node.parentElement?.closest('pre') ? part : prose;
    lastBlock = block;
  }
  const passage = text
    .replace(/ +\n/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .replace(/^\n+/, '')
    .trimEnd();
  return passage ? { passage, offset } : null;
}

/** Where a passage is now: of its occurrences, the nearest to where it was. */
function locatePassage(
  squeezedText: string,
  { passage, offset }: Passage,
): [from: number, to: number] | null {
  const wanted = squeeze(passage);
  const starts = [squeezedText.indexOf(wanted, offset), squeezedText.lastIndexOf(wanted, offset)].filter(
    (start) => start >= 0,
  );
  const [from] = starts.toSorted((left, right) => Math.abs(left - offset) - Math.abs(right - offset));
  return from === undefined || !wanted ? null : [from, from + wanted.length];
}

/** Wraps a passage's text in `mark` elements, and returns them. There are none if the article no longer has it. */
export function markPassage(root: Element, passage: Passage): HTMLElement[] {
  const nodes = textNodesIn(root);
  const [from, to] = locatePassage(squeeze(nodes.map(({ data }) => data).join('')), passage) ?? [0, 0];
  const marks: HTMLElement[] = [];
  let start = 0;
  for (const node of nodes) {
    if (start >= to) break;
    const indexes = Array.from(node.data.matchAll(/\S/g), ({ index }) => index);
    const end = start + indexes.length;
    const isSpaceWithin =
      indexes.length === 0 && start > from && node.parentElement?.matches('p, li, span, a, em, strong');
    if ((indexes.length > 0 && end > from) || isSpaceWithin) {
      const range = new Range();
      range.setStart(node, from >= start ? (indexes[from - start] ?? 0) : 0);
      range.setEnd(node, to <= end ? (indexes[to - start - 1] ?? 0) + 1 : node.length);
      const mark = document.createElement('mark');
      mark.className = 'clipped';
      range.surroundContents(mark);
      marks.push(mark);
    }
    start = end;
  }
  return marks;
}
