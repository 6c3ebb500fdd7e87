import { MAX_BODY_LENGTH } from '../../notes/limits';
import { FormatError, type FormatProblem } from '../problem';
import type { Finding } from './model';

export function problemOf(error: unknown): FormatProblem {
  if (error instanceof FormatError) return error.problem;
  return { code: 'unreadable', cause: error instanceof Error ? error.message : String(error) };
}

/** A note that the app could not hold, or would not list, is skipped with the reason. */
export function checked(finding: Finding): Finding {
  if (finding.kind !== 'note') return finding;
  const { file, note } = finding;
  const skip = (problem: FormatProblem): Finding => ({ kind: 'skipped', file, title: note.title, problem });
  if (note.body.length > MAX_BODY_LENGTH)
    return skip({ code: 'note-too-long', maxCharacters: MAX_BODY_LENGTH });
  return note.title || note.body.trim() ? finding : skip(note.warnings[0] ?? { code: 'empty-note' });
}
