// What a device fetches so that items are whole offline. It goes when its item does. Only a kept item's full text syncs.
import type { DBSchema } from 'idb';
import type { FetchProblem } from './fetch-problem';

/** The article on an item's page. It is kept apart from the item's body, which a refresh may replace. */
export interface FullText {
  id: string;
  /** HTML, sanitised each time it is shown. */
  content: string;
  language: string | null;
  /** The reader went back to the feed's own text. */
  isSetAside: boolean;
}

/** A page or picture that could not be fetched. */
export interface Miss {
  /** Its kind, a space and its address. */
  id: string;
  problem: FetchProblem;
  tries: number;
  /** Null once it has been given up. */
  retryAt: number | null;
}

export interface Picture {
  /** Its address. */
  id: string;
  /** A file of a raster type, or a `data:` address. */
  source: Blob | string;
  width?: number;
  height?: number;
}

/** The pictures that an item shows, with its time, by which they are ranked. Deleted when its text changes. */
export interface ItemPictures {
  time: number;
  addresses: string[];
}

/** Also kept for a picture that did not fit the budget, so that it is not fetched again to find that out. */
export interface PictureSize {
  id: string;
  bytes: number;
  isStored: boolean;
}

export const MAX_DOWNLOAD_BYTES = 2_000_000_000;

export type DownloadFault = 'too-large' | 'only-whole' | 'keeps-changing' | 'not-a-recording';
export type DownloadProblem = FetchProblem | { kind: 'download'; fault: DownloadFault };

export interface Download {
  /** From `recordingId`. */
  id: string;
  url: string;
  type: string | null;
  received: number;
  /** Zero while it is not known. */
  total: number;
  /** What the host said of the file, and the last bytes received. The next piece must agree with both. */
  version: string;
  tail: number[];
  isComplete: boolean;
  problem: DownloadProblem | null;
}

export interface OfflineSchema extends DBSchema {
  fullTexts: { key: string; value: FullText };
  misses: { key: string; value: Miss };
  pictures: { key: string; value: Picture };
  pictureSizes: { key: string; value: PictureSize };
  itemPictures: { key: string; value: ItemPictures };
  downloads: { key: string; value: Download };
  downloadPieces: { key: [downloadId: string, offset: number]; value: Blob };
  /** Where each recording was left, in seconds. */
  playback: { key: string; value: number };
}
