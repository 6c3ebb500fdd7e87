// Small pictures, recordings and pages, made on the spot.
import type { IncomingMessage, ServerResponse } from 'node:http';

/** A grey BMP, the simplest format that browsers show. Its width must be a multiple of four. */
export function picture(width: number, height: number) {
  const file = Buffer.alloc(54 + width * height * 3, 0x99).fill(0, 0, 54);
  file.write('BM');
  [file.length, 0, 54, 40, width, height, 0x180001].forEach((value, index) =>
    file.writeUInt32LE(value, 2 + index * 4),
  );
  return file;
}

/** A silent WAV of 48 kB a second. */
export function recording(seconds: number) {
  const file = Buffer.alloc(44 + seconds * 48_000, 0x80);
  file.write('RIFF....WAVEfmt ....................data');
  const fields = {
    4: file.length - 8,
    16: 16,
    20: 0x10001,
    24: 48_000,
    28: 48_000,
    32: 0x80001,
    40: file.length - 44,
  };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  return file;
}

/** Answers as a host that honours Range does. */
export function inRanges(file: Buffer) {
  return (request: IncomingMessage, response: ServerResponse) => {
    const [, from = '0', to] = /(\d+)-(\d+)?/.exec(request.headers.range ?? '') ?? [];
    const piece = file.subarray(Number(from), to ? Number(to) + 1 : undefined);
    response.writeHead(206, {
      'content-length': piece.length,
      'content-range': `bytes ${from}-${Number(from) + piece.length - 1}/${file.length}`,
    });
    response.end(piece);
  };
}

export const enclosure = (url: string, type: string) =>
  `<enclosure url="${url}" type="${type}" length="2000000"/>`;

/** A page whose article says "The whole story of TITLE", amid a site's furniture. */
export function articlePage(title: string, more = '') {
  const paragraph = `<p>The whole story of ${title}, told at length, with commas, asides and a proper ending.</p>`;
  return `<!doctype html><html lang="en"><title>${title}</title><nav><a href="/">Site menu</a></nav>
<article>${paragraph.repeat(10)}${more}</article><footer>Cookie policy</footer></html>`;
}
