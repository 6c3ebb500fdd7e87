import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markdownParser } from './language';

const PIECES = [
  'word;Www;12;東京;é;😀; ; ; ;  ;\u00a0;\n;\t;.;,;-;+'.split(';'),
  '* ** _ ~~ ` \\ [ ] [[ ]] ( ) ! < > &amp; # [x] |'.split(' '),
  'www. https:// mailto: @ example.org'.split(' '),
].flat();

function nodesOf(parser, text) {
  const nodes = [];
  parser.parse(text).iterate({ enter: ({ name, from, to }) => void nodes.push([name, from, to]) });
  return nodes;
}

test('stepping over prose changes nothing that is found', () => {
  const letterByLetter = markdownParser.configure({ remove: ['PlainWords'] });
  const texts = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 40, size: 'max' });
  const property = fc.property(texts, (text) => {
    expect(nodesOf(markdownParser, text)).toEqual(nodesOf(letterByLetter, text));
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
