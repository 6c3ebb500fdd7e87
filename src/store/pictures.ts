import { announce } from './changes';
import { database, write } from './database';
import type { Picture, PictureSize } from './offline-schema';
import { readValues } from './paging';

export async function readPicture(address: string): Promise<Picture | undefined> {
  return (await database()).get('pictures', address);
}

export function readPictureSizes(): Promise<PictureSize[]> {
  return readValues('pictureSizes');
}

export async function readPictureUsage(): Promise<{ count: number; bytes: number }> {
  const stored = (await readPictureSizes()).filter(({ isStored }) => isStored);
  return { count: stored.length, bytes: stored.reduce((sum, { bytes }) => sum + bytes, 0) };
}

export interface PictureChange {
  add?: Picture;
  /** A picture whose size says that it is not stored is evicted. */
  sizes?: PictureSize[];
  forget?: string[];
}

export async function changePictures({ add, sizes = [], forget = [] }: PictureChange): Promise<void> {
  if (sizes.length + forget.length === 0) return;
  const evicted = sizes.filter(({ isStored }) => !isStored).map(({ id }) => id);
  await write(['pictures', 'pictureSizes'], (transaction) => {
    const pictures = transaction.objectStore('pictures');
    const ledger = transaction.objectStore('pictureSizes');
    return Promise.all([
      ...[...evicted, ...forget].map((id) => pictures.delete(id)),
      ...forget.map((id) => ledger.delete(id)),
      ...sizes.map((size) => ledger.put(size)),
      add && pictures.put(add),
    ]);
  });
  announce('pictures', add ? [add.id] : []);
}
