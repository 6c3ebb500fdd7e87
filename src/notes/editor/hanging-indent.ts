// Wrapped lines of a list item start under its text. The marks stay ordinary text, so their width is measured.
import { Decoration } from '@codemirror/view';

/** Up to the item's text. Not with a tab, whose width would depend on the indent itself. */
const MARKS = /^([ >]*(?:[-*+]|\d+[.)]) +)(?:(\[[ xX]\]) )?/;
/** Any further, and a phone would have no room for the text. */
const MOST_EM = 8;
/** As in markdown.css. */
const BOX_SCALE = 0.65;
const SAMPLE_PX = 18;

const decorations = new Map<string, Decoration>();

function widthInEm(text: string, font: '--serif' | '--mono'): number {
  const canvas = new OffscreenCanvas(0, 0).getContext('2d');
  if (!canvas) return 0;
  canvas.font = `${SAMPLE_PX}px ${getComputedStyle(document.documentElement).getPropertyValue(font)}`;
  canvas.textRendering = 'geometricPrecision';
  return canvas.measureText(text).width / SAMPLE_PX;
}

/** For the line on which a list item starts. */
export function hangingIndent(line: string): Decoration | undefined {
  const [marks, bullet = '', box] = MARKS.exec(line) ?? [];
  if (!marks) return undefined;
  if (!decorations.has(marks)) {
    const width = box
      ? widthInEm(`${bullet} `, '--serif') + widthInEm(box, '--mono') * BOX_SCALE
      : widthInEm(bullet, '--serif');
    const attributes = { dir: 'auto', style: `--hang: ${Math.min(width, MOST_EM).toFixed(3)}em` };
    decorations.set(marks, Decoration.line({ class: 'md-item', attributes }));
  }
  return decorations.get(marks);
}
