import { viewOf } from '../../formats/archive/directory';
import { bytesAt, readBytes, type InputFile } from '../../formats/archive/file';
import { LOCAL_HEADER, LOCAL_HEADER_BYTES, STORED } from '../../formats/archive/layout';
import { allowanceFor, openZip } from '../../formats/archive/zip';
import { ZipWriter, type PackedEntry } from '../../formats/archive/zip-writer';
import { fromUtf8 } from '../../formats/bytes';
import { FormatError } from '../../formats/problem';

/** Resolves with null when the entry is damaged. */
export type ReadEntry = () => Promise<Uint8Array<ArrayBuffer> | null>;

function nullIfDamaged(error: unknown): null {
  if (error instanceof FormatError && error.problem.code === 'damaged') return null;
  throw error;
}

/** A zip that is cut off has lost its directory. Ours state each size up front, so a new one can be made. */
async function withNewDirectory(file: Blob): Promise<Blob> {
  const entries: PackedEntry[] = [];
  for (let offset = 0; offset + LOCAL_HEADER_BYTES <= file.size;) {
    const header = viewOf(await bytesAt(file, offset, LOCAL_HEADER_BYTES));
    const nameLength = header.getUint16(26, true);
    const start = offset + LOCAL_HEADER_BYTES + nameLength + header.getUint16(28, true);
    const end = start + header.getUint32(18, true);
    if (header.getUint32(0, true) !== LOCAL_HEADER || end > file.size) break;
    entries.push({
      name: fromUtf8(await bytesAt(file, offset + LOCAL_HEADER_BYTES, nameLength)),
      time: 0,
      isDeflated: header.getUint16(8, true) !== STORED,
      crc: header.getUint32(14, true),
      size: header.getUint32(22, true),
      data: file.slice(start, end),
    });
    offset = end;
  }
  const zip = new ZipWriter();
  zip.add(entries);
  return zip.finish();
}

export async function listEntries(file: Blob): Promise<Map<string, ReadEntry>> {
  const open = (zip: Blob): Promise<InputFile[]> => openZip(zip, '', allowanceFor(file.size));
  const files = (await open(file).catch(nullIfDamaged)) ?? (await open(await withNewDirectory(file)));
  return new Map(files.map((entry) => [entry.path.slice(1), () => readBytes(entry).catch(nullIfDamaged)]));
}
