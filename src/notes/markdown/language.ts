import { markdownLanguage } from '@codemirror/lang-markdown';
import type { InlineParser, MarkdownParser } from '@lezer/markdown';
import { HASH_TAG, TASK_BOX, WIKI_LINK } from './scan';

/** No link, tag or checkbox is longer, and looking further for each bracket would be slow in a huge paragraph. */
const LOOKAHEAD = 400;

/** A leaf node for whatever `pattern` matches. `mayFollow` is given the character before, or '' at the start. */
function leaf(
  name: string,
  first: string,
  pattern: RegExp,
  mayFollow: (previous: string) => boolean,
): InlineParser {
  const anchored = new RegExp(`^${pattern.source}`, pattern.flags);
  return {
    name,
    before: 'Link',
    parse(context, next, position) {
      if (next !== first.charCodeAt(0)) return -1;
      const previous = position === context.offset ? '' : context.slice(position - 1, position);
      const match =
        mayFollow(previous) &&
        anchored.exec(context.slice(position, Math.min(context.end, position + LOOKAHEAD)));
      return match ? context.addElement(context.elt(name, position, position + match[0].length)) : -1;
    },
  };
}

/** Words with one space after each, and letters beyond ASCII: no mark or bare address starts in them. */
const PLAIN_WORDS = /(?:[a-z\d]{0,30}[,.]? (?! )|[\x80-\uffff]){1,200}/iy;

/** Steps over prose, where every other parser would be tried at every letter. */
const plainWords: InlineParser = {
  name: 'PlainWords',
  before: 'Escape',
  parse({ text, offset }, _next, position) {
    PLAIN_WORDS.lastIndex = position - offset;
    return PLAIN_WORDS.test(text) ? offset + PLAIN_WORDS.lastIndex : -1;
  },
};

/**
 * The one grammar of the editor and the reading view: CommonMark with tables, strikethrough and bare addresses,
 * plus our links, tags and checkboxes. HTML is only text in a note, and an indented line is not code.
 */
export const markdownParser = (markdownLanguage.parser as MarkdownParser).configure({
  remove: ['TaskList', 'Subscript', 'Superscript', 'Emoji', 'HTMLBlock', 'IndentedCode'],
  defineNodes: ['WikiLink', 'HashTag', 'TaskBox'],
  parseInline: [
    plainWords,
    leaf('WikiLink', '[', WIKI_LINK, () => true),
    leaf('TaskBox', '[', TASK_BOX, (previous) => previous === ''),
    leaf('HashTag', '#', HASH_TAG, (previous) => !/\S/.test(previous)),
  ],
});
