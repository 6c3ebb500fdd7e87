import type { JobContext } from '../workers/calls';
import { t } from './messages';
import { showToast } from './toast';

const QUIET_MS = 500;

/** Gives long work a toast with its progress and Cancel. Work that ends quickly shows nothing. */
export function progressToast(): JobContext {
  const controller = new AbortController();
  const startedAt = performance.now();
  return {
    signal: controller.signal,
    onProgress: ({ done, total }) => {
      if (controller.signal.aborted || performance.now() - startedAt < QUIET_MS) return;
      showToast(t.common.progress(done, total), { label: t.common.cancel, run: () => controller.abort() });
    },
  };
}
