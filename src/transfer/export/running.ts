import { Cell } from '../../ui/cell';
import type { JobContext, Progress } from '../../workers/calls';

/** The export or restore that is under way. It goes on when the reader leaves the screen that started it. */
export const runningTransfer = new Cell<(Progress & { text: string; cancel: () => void }) | null>(null);

/** Shows the work's progress, with Cancel. Resolves with undefined if Cancel made it fail. */
export async function withProgress<Result>(
  text: string,
  work: (context: JobContext) => Promise<Result>,
): Promise<Result | undefined> {
  const controller = new AbortController();
  const onProgress = (progress: Progress): void => {
    runningTransfer.value = { ...progress, text, cancel: () => controller.abort() };
  };
  onProgress({ done: 0, total: 0 });
  try {
    return await work({ signal: controller.signal, onProgress });
  } catch (error) {
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    runningTransfer.value = null;
  }
}
