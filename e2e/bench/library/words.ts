// Made-up prose with the statistics of the real thing. The same seed always gives the same text.

export type Random = () => number;

/** Park and Miller's generator. Neighbouring seeds start alike, so the first values are thrown away. */
export function seededRandom(seed: number): Random {
  let state = seed + 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  for (let turn = 0; turn < 4; turn++) next();
  return next;
}

const COMMONEST = `the of and to a in is that it was for on with as at by this from or but not are be have one
  they had which were there when more time into only some could other than then over also after first`.split(
  /\s+/,
);
const ONSETS = 'b c d f g h l m n p r s t v w br ch cl gr pl sh st th tr'.split(' ');
const RHYMES = 'a e i o u an en er in on or al es ing ent ous'.split(' ');
const ACCENTED_RHYMES = 'é ère ü ón å ão'.split(' ');
const KANJI = '日本東京電車読書時間天気新聞会社学校図館写真音楽料理旅行山川海空花鳥風月春夏秋冬'.split('');
const PARTICLES = 'は が を に の で と から です します'.split(' ');

const pick = <Value>(values: Value[], random: Random) => values[Math.floor(random() * values.length)]!;

function makeVocabulary(size: number, start: string[], makeWord: (random: Random, rank: number) => string) {
  const random = seededRandom(size);
  const words = new Set(start);
  while (words.size < size) words.add(makeWord(random, words.size));
  return [...words];
}

/** Commonest first. Rarer words are longer, and about one in twenty has an accent. */
export const WORDS = makeVocabulary(60_000, COMMONEST, (random, rank) => {
  const syllable = () => pick(ONSETS, random) + pick(random() < 0.02 ? ACCENTED_RHYMES : RHYMES, random);
  return Array.from({ length: 1 + Math.floor(random() * Math.log10(rank)) }, syllable).join('');
});

export const JAPANESE_WORDS = makeVocabulary(1200, [], (random) => pick(KANJI, random) + pick(KANJI, random));

/** Zipf's law: a word's share of the text falls in proportion to its rank. */
const zipf = (words: string[], random: Random) => words[Math.floor((words.length + 1) ** random()) - 1]!;

export function phrase(random: Random, length: number, isJapanese: boolean) {
  const word = () =>
    isJapanese ? zipf(JAPANESE_WORDS, random) + pick(PARTICLES, random) : zipf(WORDS, random);
  const text = Array.from({ length }, word).join(isJapanese ? '' : ' ');
  return text[0]!.toUpperCase() + text.slice(1);
}

/** Paragraphs that come to about `bytes` of UTF-8. */
export function paragraphs(random: Random, bytes: number, isJapanese: boolean) {
  const texts = [''];
  for (let size = 0; size < bytes;) {
    if (size > 0 && random() < 0.25) texts.push('');
    const sentence = phrase(random, 5 + Math.floor(random() * 12), isJapanese) + (isJapanese ? '。' : '. ');
    texts[texts.length - 1] += sentence;
    size += sentence.length * (isJapanese ? 3 : 1);
  }
  return texts.map((text) => text.trim());
}
