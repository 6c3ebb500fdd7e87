// The page's side of importing. Its state outlives the Settings screen, so an import goes on while notes are read.
import { refreshDueFeeds } from '../../feeds/refresh/control';
import { flushEdits } from '../../notes/unsaved';
import { Cell } from '../../ui/cell';
import { attempt } from '../../ui/toast';
import type { JobContext, Progress } from '../../workers/calls';
import { inBackground } from '../../workers/client';
import type { ChosenFile, ImportResult } from './result';
import type { Undone } from './undo';

export type ImportState =
  | { step: 'idle' }
  | ({ step: 'running'; cancel?: () => void } & Progress)
  | { step: 'ended'; result: ImportResult; undone?: Undone };

export const importState = new Cell<ImportState>({ step: 'idle' });

async function run(
  work: (onProgress: JobContext['onProgress']) => Promise<ImportState>,
  cancel?: () => void,
): Promise<void> {
  let next = importState.value;
  if (next.step === 'running') return;
  const show = (progress: Progress): void =>
    void (importState.value = { step: 'running', cancel, ...progress });
  show({ done: 0, total: 0 });
  try {
    next = await work(show);
  } finally {
    importState.value = next;
  }
}

export async function startImport(chosen: ChosenFile[] | Promise<ChosenFile[]>): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  await run(
    async (onProgress) => {
      const files = await chosen;
      if (signal.aborted) return { step: 'idle' };
      const result = await inBackground('importFiles', files, { signal, onProgress });
      if (result.subscriptions.length + result.backups.length > 0) attempt(refreshDueFeeds());
      return { step: 'ended', result };
    },
    () => controller.abort(),
  );
}

export function undoImport(result: ImportResult): Promise<void> {
  return run(async (onProgress) => {
    await flushEdits();
    return {
      step: 'ended',
      result,
      undone: await inBackground('undoImport', result.imported, { onProgress }),
    };
  });
}
