import { describe, expect, test } from 'vitest';
import { decodeText } from './decode';
import { repairText } from './repair';

/** Node has no legacy encoders, so each character's bytes are found by decoding every candidate. */
function encode(text: string, encoding: string) {
  const table = new Map<string, number[]>();
  const add = (...bytes: number[]) => {
    const character = new TextDecoder(encoding).decode(Uint8Array.from(bytes), { stream: true });
    if (!table.has(character)) table.set(character, bytes);
  };
  for (let lead = 0; lead < 256; lead++) add(lead);
  if (!/^(?:windows|koi8|iso)/.test(encoding)) {
    for (let lead = 0x81; lead < 0xe0; lead++) for (let trail = 0x40; trail < 0xff; trail++) add(lead, trail);
  }
  return Uint8Array.from(Array.from(text, (character) => table.get(character)!).flat());
}

const RUSSIAN = 'Сегодня в городе открылась новая библиотека';
const WESTERN = '“Déjà vu” – 5 € für Größe';
const declared = (label: string, text: string) => `<?xml version="1.0" encoding="${label}"?><t>${text}</t>`;

describe('labels', () => {
  test.each([
    ['the declaration', declared('KOI8-R', RUSSIAN), 'koi8-r', undefined],
    ['a loosely spelt label', declared('cp-1250', 'Łódź'), 'windows-1250', undefined],
    ['a meta element', '<meta charset="iso-8859-2"><p>Łódź', 'iso-8859-2', undefined],
    [
      'HTTP over the declaration',
      declared('koi8-r', 'Да'),
      'windows-1251',
      'text/xml; charset="windows-1251"',
    ],
    ['the declaration over a default Latin-1', declared('koi8-r', 'Да'), 'koi8-r', 'text/xml;charset=latin1'],
    ['the declaration over a default UTF-8', declared('koi8-r', 'Да'), 'koi8-r', 'text/xml; charset=utf-8'],
    ['Latin-1 as Windows means it', declared('ISO-8859-1', WESTERN), 'windows-1252', undefined],
    ['Latin-1 with a run of accents', declared('ISO-8859-1', 'àéîõü åäö'), 'windows-1252', undefined],
    ['Windows text labelled UTF-8', declared('utf-8', WESTERN), 'windows-1252', undefined],
    ['Cyrillic labelled Latin-1', declared('iso-8859-1', RUSSIAN), 'windows-1251', undefined],
    ['an unknown label', declared('bogus', WESTERN), 'windows-1252', undefined],
  ])('%s', (_name, text, encoding, contentType) => {
    expect(decodeText({ bytes: encode(text, encoding), contentType })).toBe(text);
  });

  test.each(['iso-8859-1', 'windows-1251', 'utf-16'])('UTF-8 labelled %s', (label) => {
    const text = declared(label, `${RUSSIAN} \ufffd`);
    expect(decodeText({ bytes: Buffer.from(text) })).toBe(text);
  });
});

test.each([
  ['windows-1252', WESTERN],
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['windows-1253', 'Σήμερα άνοιξε στην πόλη μια νέα βιβλιοθήκη'],
  ['windows-1255', 'היום נפתחה בעיר ספרייה חדשה לתושבים'],
  ['windows-1256', 'افتتحت اليوم مكتبة جديدة في المدينة'],
  ['windows-874', 'วันนี้มีห้องสมุดใหม่เปิดในเมือง'],
  ['shift_jis', 'きょう、町に新しい図書館ができました。'],
  ['euc-jp', 'きょう、町に新しい図書館ができました。'],
  ['euc-kr', '오늘 도시에 새로운 도서관이 문을 열었다'],
  ['gb18030', '今天，我们的城市有了一个新的图书馆。'],
  ['big5', '今天，我們的城市有了一個新的圖書館。'],
  ['windows-1250', '<language>pl</language> Dziś w Łodzi otwarto nową bibliotekę'],
])('recognises unlabelled %s', (encoding, text) => {
  expect(decodeText({ bytes: encode(`<t>${text}</t>`, encoding) })).toBe(`<t>${text}</t>`);
});

describe.each(['', '\ufeff'])('Unicode after %j', (mark) => {
  const text = '<t>Żółw 🐢</t>';
  const utf32 = () =>
    Buffer.from(Uint32Array.from(mark + text, (character) => character.codePointAt(0)!).buffer);
  test.each([
    ['UTF-8', Buffer.from(mark + text)],
    ['UTF-16LE', Buffer.from(mark + text, 'utf16le')],
    ['UTF-16BE', Buffer.from(mark + text, 'utf16le').swap16()],
    ['UTF-32LE', utf32()],
    ['UTF-32BE', utf32().swap32()],
  ])('%s', (_name, bytes) => expect(decodeText({ bytes })).toBe(text));
});

test('reads stray Windows bytes inside UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('Żółw isn'), Buffer.from([0x92]), Buffer.from('t slow')]);
  expect(decodeText({ bytes })).toBe('Żółw isn’t slow');
});

test.each([
  ['cafÃ© â€” ok', 'café — ok'],
  ['don\u0092t', 'don’t'],
  ['Bell\u0007 tower', 'Bell tower'],
  ['\u001b[32mGreen\u001b[0m', 'Green'],
  ['“IRMÃ” é', '“IRMÃ” é'],
])('repairs %j to %j', (text, repaired) => expect(repairText(text)).toBe(repaired));
