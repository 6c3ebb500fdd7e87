import type { JobContext } from '../../workers/calls';
import type { ChosenFile, ImportResult } from './result';
import { undoImport } from './undo';

/** The readers of other apps' formats load only when something is imported. */
async function importFiles(files: ChosenFile[], context: JobContext): Promise<ImportResult> {
  return (await import('./run')).importFiles(files, context);
}

export const importJobs = { importFiles, undoImport };
