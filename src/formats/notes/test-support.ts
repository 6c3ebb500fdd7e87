import { strToU8, zipSync } from 'fflate';
import { fileOf } from '../archive/file';
import type { FormatProblem } from '../problem';
import type { ParsedNote } from './model';
import { readNotes } from './read';

export type Files = Record<string, string | Uint8Array>;

/** A picture as far as its first bytes go. */
export const PNG = Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 1, 2, 3]);

export function bytesOf(content: string | Uint8Array): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(typeof content === 'string' ? strToU8(content) : content);
}

export function zipOf(files: Files, level: 0 | 6 = 6): Uint8Array<ArrayBuffer> {
  const entries = Object.entries(files).map(([path, content]) => [path, bytesOf(content)] as const);
  return zipSync(Object.fromEntries(entries), { level });
}

export async function readAll(
  files: Files,
): Promise<{ notes: ParsedNote[]; skipped: [string, FormatProblem][]; others: string[] }> {
  const found: Awaited<ReturnType<typeof readAll>> = { notes: [], skipped: [], others: [] };
  const inputs = Object.entries(files).map(([path, content]) => fileOf(new Blob([bytesOf(content)]), path));
  for await (const finding of readNotes(inputs)) {
    if (finding.kind === 'note') found.notes.push(finding.note);
    else if (finding.kind === 'skipped') found.skipped.push([finding.file.path, finding.problem]);
    else found.others.push(`${finding.kind} ${finding.file.path}`);
  }
  return found;
}

/** Attachments' ids are hashes, which a test would only repeat. */
export const withoutIds = (body = ''): string => body.replace(/attachment:\w+/g, 'attachment:ID');
