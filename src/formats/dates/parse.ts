import { DAY_MS, MINUTE_MS } from '../durations';
import { monthNamed } from './months';
import { zoneOffset } from './zones';

type Day = [year: number, month: number, day: number];

const MAX_LENGTH = 100;

const CLOCK = /(?<![\d:+])(\d{1,2})[:h](\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?|(?<![\d:])(\d{1,2})(?= ?[ap]m\b)/;
const AFTER_CLOCK =
  /^ ?([ap]m\b)? ?(?:uhr\b|hs?\b)? ?([a-z][a-z/_]*)? ?(?:([+-])(\d{1,2})(?::?(\d\d)|:0)?)?(?: ?[a-z]{1,5}\b)?((?:,? .*)?)$/;

/**
 * Reads a date as publishers write them, to ISO 8601 in UTC. `language` settles 01/02/2026, which is month
 * first in American English or with no language. Null for what cannot be read, and for placeholders.
 */
export function parseDate(written: string, language: string | null = null): string | null {
  if (written === '' || written.length > MAX_LENGTH) return null;
  const time = timeOf(simplify(written), !language || /^en(?:-us)?$/i.test(language));
  // A missing date is often printed as the start of 1970, in any zone.
  return time === null || Math.abs(time) < DAY_MS ? null : new Date(time).toISOString();
}

function simplify(written: string): string {
  let text = written.toLowerCase();
  if (/[^ -~]/.test(text)) {
    text = text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .normalize()
      .replaceAll('−', '-')
      .replace(/(\d)[時时시] ?(\d+)[分분](?: ?(\d+)[秒초])?/, (_, h, m, s = '0') => `${h}:${m}:${s}`)
      .replace(/(?:오전|上午|午前) ?([\d:]+)/, ' $1 am')
      .replace(/(?:오후|下午|午後) ?([\d:]+)/, ' $1 pm');
    // Korea has one zone, and dates written in Korean leave it out.
    if (/\p{sc=Hangul}/u.test(written) && /:\d+(?: [ap]m)?$/.test(text)) text += ' kst';
  }
  return text
    .replace(/\([^)]*\)|\[[^\]]*\]/g, ' ')
    .replace(/\b([ap])\. ?m\b\.?/, '$1m')
    .replace(
      /^(\d{4})(\d\d)(\d\d)(?:t?(\d\d):?(\d\d):?(\d\d)?)?(?=$|[z+-])/,
      (_, y, m, d, h = '0', min = '0', s = '0') => `${y}-${m}-${d} ${h}:${min}:${s}`,
    )
    .replace(/\s{2,}|[\t\n]/g, ' ')
    .trim();
}

function timeOf(text: string, monthFirst: boolean): number | null {
  if (/^\d{10}(?:\d{3})?$/.test(text)) return Number(text.padEnd(13, '0'));

  const clock = CLOCK.exec(text);
  if (!clock) return text.includes(':') ? null : startOf(dayOf(text, monthFirst));

  const after = AFTER_CLOCK.exec(text.slice(clock.index + clock[0].length));
  if (!after) return null;
  const [, hours = clock[5], minutes = '0', seconds = '0', fraction = '0'] = clock;
  const [, meridiem, word = '', sign, zoneHours = '0', zoneMinutes = '0', rest = ''] = after;

  let hour = Number(hours);
  if (meridiem && hour <= 12) hour = (hour % 12) + (meridiem === 'pm' ? 12 : 0);
  if (hour > 24 || Number(minutes) > 59 || Number(seconds) > 60) return null;
  if (Number(zoneHours) > 14 || Number(zoneMinutes) > 59 || /[:+]/.test(rest)) return null;

  // Some or all of the day may follow the clock, as in "Sun Jan 4 16:29:06 EST 2004".
  const before = text.slice(0, clock.index);
  const day = startOf(dayOf(before + rest, monthFirst) ?? dayOf(`${before} ${word}${rest}`, monthFirst));
  if (day === null) return null;
  const offset = sign
    ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes))
    : zoneOffset(word);
  const milliseconds = Number(seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, '0'));
  return day + (hour * 60 + Number(minutes) - offset) * MINUTE_MS + milliseconds;
}

function dayOf(text: string, monthFirst: boolean): Day | null {
  const numbers = text.match(/\d+/g) ?? [];
  const [a = NaN, b = NaN, c = NaN] = numbers.map(Number);
  const yearFirst = numbers[0]?.length === 4;

  if (numbers.length === 3) {
    if (yearFirst) return [a, b, c];
    // Either end of 03-12-31 could be the year.
    if (/\d-\d\d\b(?!-)/.test(text)) return null;
    const swapped = b > 12 || (a <= 12 && monthFirst && !/\d\.\s?\d/.test(text));
    return swapped ? [fullYear(numbers[2]), a, b] : [fullYear(numbers[2]), b, a];
  }
  if (/^\d{4}(?:-\d\d)?$/.test(text)) return [a, numbers.length === 2 ? b : 1, 1];

  // The last name wins, because the weekday comes first and "mar" is also Tuesday.
  const words = text.match(/\p{L}{3,}/gu) ?? [];
  const month = monthNamed(words.findLast(monthNamed) ?? '');
  if (month === 0) return null;
  if (numbers.length === 2) return yearFirst ? [a, month, b] : [fullYear(numbers[1]), month, a];
  return numbers.length === 1 && yearFirst && words.length === 1 ? [a, month, 1] : null;
}

function fullYear(digits = ''): number {
  const year = Number(digits);
  return digits.length === 2 ? year + (year < 70 ? 2000 : 1900) : year;
}

function startOf(parts: Day | null): number | null {
  if (!parts) return null;
  const [year, month, day] = parts;
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists && year >= 1000 && year < 9999 ? date.getTime() : null;
}
