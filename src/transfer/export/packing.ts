import { packFile, type PackedEntry } from '../../formats/archive/zip-writer';

export interface Export {
  blob: Blob;
  /** The names of attachments that had to be left out. */
  unreadable: string[];
}

/** Null when the browser has lost the file's bytes. That must not keep everything else from being saved. */
export async function packAttachment(name: string, file: Blob, time: number): Promise<PackedEntry | null> {
  try {
    return await packFile(name, file, time);
  } catch (error) {
    if (error instanceof DOMException) return null;
    throw error;
  }
}
