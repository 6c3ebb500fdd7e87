import { imageMeta, type ImageMeta } from 'image-meta';
import { identify } from '../../formats/identify';
import type { Source } from '../../formats/model';
import { FormatError } from '../../formats/problem';
import type { Picture } from '../../store/offline-schema';

const RASTER_TYPES: Record<string, string | undefined> = {
  jpg: 'image/jpeg',
  png: 'image/png',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  bmp: 'image/bmp',
  ico: 'image/x-icon',
};

function measure(bytes: Uint8Array): Partial<ImageMeta> {
  try {
    return imageMeta(bytes);
  } catch {
    return {};
  }
}

/**
 * A reply as a picture that cannot run. A `blob:` address has the app's origin, so a file gets a raster type, chosen
 * by its bytes and never by the publisher. SVG can hold scripts: it becomes a `data:` address, which has no origin.
 */
export function inertPicture(address: string, reply: Source & { bytes: Uint8Array<ArrayBuffer> }): Picture {
  const { type = '', width, height, orientation = 1 } = measure(reply.bytes);
  const isTurned = orientation > 4;
  const size = isTurned ? { width: height, height: width } : { width, height };
  const rasterType = RASTER_TYPES[type];
  if (rasterType) return { id: address, source: new Blob([reply.bytes], { type: rasterType }), ...size };
  const { kind, text } = identify(reply);
  const root = /<([a-z][\w:]*)/i.exec(text.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1];
  if (root !== 'svg') throw new FormatError({ code: 'not-a-picture', found: kind });
  return { id: address, source: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(text)}`, ...size };
}

export const bytesOf = ({ source }: Picture): number =>
  typeof source === 'string' ? source.length : source.size;
