/** Reverses the backslashes that keep punctuation from being read as Markdown. */
export function unescapeMarkdown(text: string): string {
  return text.replace(/\\([!-/:-@[-`{-~])/g, '$1');
}

/** One line of plain text, written so that Markdown shows it as it is. */
export function escapeMarkdown(line: string): string {
  return line
    .replace(/[\\`*_[\]<~|]|&(?=#?\w+;)|(?<=^|\s)#/g, '\\$&')
    .replace(/^[>+=-]/, '\\$&')
    .replace(/^(\d+)([.)])(?=\s|$)/, '$1\\$2');
}

/** A line of Markdown without its commonest marks. It is for list rows, where speed counts for more than rigour. */
export function plainLine(line: string): string {
  if (/^\s*(```|~~~|[-*_=|:\s]{3,}$)/.test(line)) return '';
  return unescapeMarkdown(
    line
      .replace(/^\s*(?:>\s*)*(?:#{1,6}\s+|(?:[-*+]|\d+[.)])\s+(?:\[[ xX]*\](?:\s+|$))?)?/, '')
      .replace(/!?\[\[(?:[^[\]|]*\|)?([^[\]]+)\]\]/g, '$1')
      .replace(/!?\[((?:\\.|[^[\]\\])*)\]\([^()]*\)/g, '$1')
      .replace(/(?<![\w\\])(\*{1,3}|_{1,3}|~~|`)(?=\S)(.+?)(?<=\S)\1(?!\w)/g, '$2'),
  );
}
