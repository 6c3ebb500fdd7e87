import type { NotesReport } from './notes';
import type { FeedReport, OpmlReport } from './report';

const MAX_CELL_WIDTH = 60;
const KIND_NAMES = {
  rss: 'RSS',
  atom: 'Atom',
  'json-feed': 'JSON Feed',
  'item-list': 'item list',
  'record-list': 'record list',
  opml: 'OPML',
};
const WARNINGS = { 'cut-off': 'The file is cut off. Only its whole entries are listed.' };
const SKIP_REASONS = {
  'no-address': 'it has no feed address',
  'bad-address': 'its address is not a web address',
};

const graphemes = new Intl.Segmenter();
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/u;

/** Control and direction characters would let a publisher move the cursor or reorder the line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, ' ');
}

function formatNotes(source: string, { kind, notes, skipped, warnings }: NotesReport): string {
  const rows = notes.map(({ updated, title, body, tags, pinned, trashed }) => [
    updated?.slice(0, 16).replace('T', ' ') ?? '',
    title || body.trim(),
    trashed ? 'trashed' : pinned ? 'pinned' : '',
    tags.join(', '),
  ]);
  const lines = [
    `${source}: ${notes.length} note${notes.length === 1 ? '' : 's'} (${kind})`,
    ...alignColumns([['Updated (UTC)', 'Title', 'State', 'Tags'], ...rows]),
    ...skipped.map(({ name, reason }) => `Skipped ${name}: ${reason}`),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

export function formatReport(source: string, report: FeedReport | OpmlReport | NotesReport): string {
  if ('notes' in report) return formatNotes(source, report);
  const isOpml = report.kind === 'opml';
  const isList = report.kind.endsWith('-list');
  const rows = isOpml
    ? report.feeds.map(({ folder, title, url }) => [folder ?? '', title, url])
    : report.items.map(({ published, section, title, summary, link }) => [
        section ?? published?.slice(0, 16).replace('T', ' ') ?? '',
        title || summary,
        link ?? '',
      ]);
  const header = isOpml
    ? ['Folder', 'Title', 'Address']
    : [isList ? 'Section' : 'Published (UTC)', 'Title', 'Link'];
  const count = `${rows.length} ${isOpml ? 'feed' : 'item'}${rows.length === 1 ? '' : 's'}`;
  const lines = [
    `${source}: ${report.title || 'Untitled'} (${KIND_NAMES[report.kind]}, ${count})`,
    ...(rows.length > 0 ? alignColumns([header, ...rows]) : []),
    ...(isOpml
      ? report.skipped.map(({ title, reason }) => `Skipped “${title}”: ${SKIP_REASONS[reason]}.`)
      : []),
    ...report.warnings.map((warning) => `Warning: ${WARNINGS[warning]}`),
  ];
  return `${lines.map(printable).join('\n')}\n`;
}

/** The last column is left whole, so that its addresses can be copied. */
function alignColumns(rows: string[][]): string[] {
  const cells = rows.map((row) => row.slice(0, -1).map(fit));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach(({ width }, column) => (widths[column] = Math.max(widths[column] ?? 0, width)));
  return cells.map((row, index) => {
    const padded = row.map(({ text, width }, column) => text + ' '.repeat((widths[column] ?? 0) - width));
    return `  ${[...padded, rows[index]?.at(-1)].join('  ')}`.trimEnd();
  });
}

function fit(cell: string): { text: string; width: number } {
  let text = '';
  let width = 0;
  for (const { segment } of graphemes.segment(cell.slice(0, 10 * MAX_CELL_WIDTH))) {
    if (width >= MAX_CELL_WIDTH) return { text: `${text}…`, width: width + 1 };
    text += segment;
    width += DOUBLE_WIDTH.test(segment) ? 2 : 1;
  }
  return { text, width };
}
