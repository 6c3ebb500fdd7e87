/** What a file or reply turned out to be. */
export type FileKind = keyof typeof KIND_NAMES;

/** Why input could not be read. Plain data, so that it can cross from a worker and be stored. */
export type FormatProblem =
  | { code: 'not-a-feed'; found: FileKind }
  | { code: 'not-a-list'; found: FileKind }
  | { code: 'list-cut-off' }
  /** The message is the publisher's, and may be empty. */
  | { code: 'failed-result'; message: string }
  | { code: 'not-opml'; found: FileKind }
  | { code: 'not-a-page'; found: FileKind }
  | { code: 'not-a-picture'; found: FileKind }
  | { code: 'no-article' }
  | { code: 'damaged'; format: 'gzip' | 'JSON' }
  | { code: 'too-large'; maxMegabytes: number }
  | { code: 'too-deep'; maxDepth: number }
  | { code: 'entity-expansion'; maxCharacters: number };

const KIND_NAMES = {
  empty: 'empty',
  'web-page': 'a web page',
  feed: 'a feed',
  opml: 'an OPML list of subscriptions',
  json: 'JSON data',
  xml: 'another kind of XML document',
  text: 'plain text',
  image: 'an image',
  media: 'audio or video',
  pdf: 'a PDF document',
  archive: 'an archive',
  binary: 'binary data',
} as const;

export function describeProblem(problem: FormatProblem): string {
  switch (problem.code) {
    case 'not-a-feed':
      return `This is not a feed: it is ${KIND_NAMES[problem.found]}.`;
    case 'not-a-list':
      return problem.found === 'web-page'
        ? 'This is not a list: it is a web page, perhaps one that asks for a login.'
        : `This is not a list: it is ${KIND_NAMES[problem.found]}.`;
    case 'list-cut-off':
      return 'This list is cut off before its end.';
    case 'failed-result':
      return problem.message
        ? `The publisher reports an error: “${problem.message}”.`
        : 'The publisher reports an error, and gives no reason.';
    case 'not-opml':
      return `This is not an OPML file: it is ${KIND_NAMES[problem.found]}.`;
    case 'not-a-page':
      return `This is not a web page: it is ${KIND_NAMES[problem.found]}.`;
    case 'not-a-picture':
      return `This is not a picture that browsers show: it is ${KIND_NAMES[problem.found]}.`;
    case 'no-article':
      return 'No article was found on this page. It may need scripts or a login to show its text.';
    case 'damaged':
      return `This ${problem.format} file is damaged and cannot be read.`;
    case 'too-large':
      return `This is larger than the limit of ${problem.maxMegabytes} MB.`;
    case 'too-deep':
      return `This document is nested deeper than the limit of ${problem.maxDepth} levels.`;
    case 'entity-expansion':
      return `This document’s entities expand past the limit of ${problem.maxCharacters.toLocaleString('en')} characters.`;
  }
}

export class FormatError extends Error {
  override readonly name = 'FormatError';
  readonly problem: FormatProblem;

  constructor(problem: FormatProblem) {
    super(describeProblem(problem));
    this.problem = problem;
  }
}
