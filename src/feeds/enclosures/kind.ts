import { unescapeAddress } from '../../formats/addresses';
import type { Enclosure } from '../../formats/model';

const AUDIO_NAME = /\.(?:mp3|m4a|m4b|aac|oga|ogg|opus|wav|flac)$/i;
const VIDEO_NAME = /\.(?:mp4|m4v|mov|webm|ogv)$/i;

export function fileNameOf(url: string): string {
  return unescapeAddress(/([^/]*)\/?$/.exec(url.replace(/[?#].*/s, ''))?.[1] ?? '');
}

/** Feeds often give no type, or one that says nothing, and then the file's name decides. */
export function kindOf({ url, type }: Enclosure): 'audio' | 'video' | 'file' {
  if (type?.startsWith('audio')) return 'audio';
  if (type?.startsWith('video')) return 'video';
  const name = fileNameOf(url);
  return AUDIO_NAME.test(name) ? 'audio' : VIDEO_NAME.test(name) ? 'video' : 'file';
}
