import { decodeAs, NON_ASCII_RUNS, WESTERN } from './codecs';

const SAMPLE_BYTES = 64 * 1024;
/** Ordinary text in the right encoding scores about 1. */
const MIN_SCORE = 0.4;

const CYRILLIC = /[оеаинтсрвл]/g;
const JAPANESE = /[ぁ-んァ-ヶー、。]/g;
const CHINESE =
  /[，。：、的一是不了在人有我他中大上到和地也子出而要就下得可你年生自以家能好都日行作用成方多新文学这个们来为国说时会发对业這個們來為國說時會發對學業]/g;

/** Each encoding with its language's commonest characters, and the share of ordinary text that they make up. */
const PROFILES: [encoding: string, common: RegExp, share: number][] = [
  ['windows-1251', CYRILLIC, 0.65],
  ['koi8-r', CYRILLIC, 0.65],
  ['windows-1253', /[αοετινσηρςάέί]/g, 0.65],
  ['windows-1255', /[יוהלארתמבש]/g, 0.7],
  ['windows-1256', /[الينمورتبة]/g, 0.65],
  ['windows-874', /[านรอกเงมยว]|(?=\p{sc=Thai})\p{Mn}/gu, 0.7],
  ['shift_jis', JAPANESE, 0.5],
  ['euc-jp', JAPANESE, 0.5],
  ['euc-kr', /[이다는의에을를하고가한지로기서은사도리자대시인수나어있정들해일적으게]/g, 0.4],
  ['gb18030', CHINESE, 0.3],
  ['big5', CHINESE, 0.3],
];

/** Latin code pages look alike, so only the document's stated language tells them apart. */
const LATIN_BY_LANGUAGE: [language: RegExp, encoding: string][] = [
  [/^(?:cs|hr|hu|pl|ro|sk|sl)$/i, 'windows-1250'],
  [/^tr$/i, 'windows-1254'],
  [/^(?:et|lt|lv)$/i, 'windows-1257'],
];

/** In Latin scripts accented letters stand alone or in pairs; other scripts fill whole words with high bytes. */
export function looksLatin(bytes: Uint8Array, lettersToConvince = 5): boolean {
  const text = decodeAs(WESTERN, bytes.subarray(0, SAMPLE_BYTES));
  let alone = 0;
  let inWords = 0;
  for (const [run] of text.matchAll(NON_ASCII_RUNS)) {
    if (run.length < 3 || new Set(run).size < 3) alone += run.length;
    else inWords += run.length;
  }
  // Shift JIS alternates a lead byte of 0x81 to 0x83 with an ASCII one; Western text has almost none of them.
  const shiftJisLeads = text.match(/[\u0081‚ƒ]/g)?.length ?? 0;
  return inWords + 4 * shiftJisLeads < alone + lettersToConvince;
}

/** The likeliest legacy encoding of bytes that are not UTF-8 and have no usable label. */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (looksLatin(sample)) {
    const language = /(?:language>|\blang=["'])\s*([a-z]{2})\b/i.exec(decodeAs(WESTERN, sample))?.[1] ?? '';
    return LATIN_BY_LANGUAGE.find(([pattern]) => pattern.test(language))?.[1] ?? WESTERN;
  }

  let best = { encoding: WESTERN, score: MIN_SCORE };
  for (const [encoding, common, share] of PROFILES) {
    const letters = decodeAs(encoding, sample).match(NON_ASCII_RUNS)?.join('') ?? '';
    const hits = letters.match(common)?.length ?? 0;
    const failures = letters.match(/[\ufffd\ue000-\uf8ff]/g)?.length ?? 0;
    const score = (hits - 2 * failures) / (letters.length * share);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
