// What reading and writing a zip have in common.
import { ZipPassThrough } from 'fflate';

/** The four bytes that each kind of record starts with. */
export const LOCAL_HEADER = 0x04034b50;
export const DIRECTORY_ENTRY = 0x02014b50;
export const DIRECTORY_END = 0x06054b50;
export const DIRECTORY_END_64 = 0x06064b50;
export const LOCATOR_64 = 0x07064b50;

/** Without the name and extra fields that follow it. */
export const LOCAL_HEADER_BYTES = 30;

export const STORED = 0;
export const DEFLATED = 8;

/** fflate offers its CRC-32 only as part of writing an entry. */
export function newChecksum(): ZipPassThrough {
  return Object.assign(new ZipPassThrough(''), { ondata: () => {} });
}
