// Wrapped lines of a list item start under its text. The marks stay ordinary text, so their width is measured.
import type { Line, Range } from '@codemirror/state';
import { Decoration } from '@codemirror/view';
import { ITEM_MARKS } from './stretch';

/** Any further, and a phone would have no room for the text. */
const MOST_EM = 8;
/** As in markdown.css. */
const BOX_SCALE = 0.65;
const TAB_AS_SPACES = '    ';
const SAMPLE_PX = 18;

const tab = Decoration.mark({ class: 'md-tab' });
const decorations = new Map<string, Decoration>();

function widthInEm(text: string, font: '--serif' | '--mono'): number {
  const canvas = new OffscreenCanvas(0, 0).getContext('2d');
  if (!canvas) return 0;
  canvas.font = `${SAMPLE_PX}px ${getComputedStyle(document.documentElement).getPropertyValue(font)}`;
  canvas.textRendering = 'geometricPrecision';
  return canvas.measureText(text.replaceAll('\t', TAB_AS_SPACES)).width / SAMPLE_PX;
}

/** For the line on which a list item starts. */
export function hangingIndent({ from, text }: Line): Range<Decoration>[] {
  const [marks, bullet = '', box] = ITEM_MARKS.exec(text) ?? [];
  if (!marks) return [];
  let indent = decorations.get(marks);
  if (!indent) {
    const width = box
      ? widthInEm(`${bullet} `, '--serif') + widthInEm(box, '--mono') * BOX_SCALE
      : widthInEm(bullet, '--serif');
    const attributes = { dir: 'auto', style: `--hang: ${Math.min(width, MOST_EM).toFixed(3)}em` };
    indent = Decoration.line({ class: 'md-item', attributes });
    decorations.set(marks, indent);
  }
  const tabs = [...bullet.matchAll(/\t+/g)].map(({ index, 0: run }) =>
    tab.range(from + index, from + index + run.length),
  );
  return [indent.range(from), ...tabs];
}
