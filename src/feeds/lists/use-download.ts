import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatBytes } from '../../ui/bytes';
import { t } from '../../ui/messages';
import { describeError } from '../../ui/toast';
import type { JobContext, Progress } from '../../workers/calls';

export interface DownloadContext extends JobContext {
  /** Shows progress in other words than bytes. */
  say: (text: string, progress?: Progress) => void;
}

export interface ListDownload {
  progress?: Progress & { text: string };
  problem?: string;
  /** Cancels the one before. The work resolves with what went wrong, if anything did. */
  start: (work: (context: DownloadContext) => Promise<string | null>) => void;
  cancel: () => void;
}

/** One download at a time for a screen, which ends when the screen is left. */
export function useDownload(): ListDownload {
  const [state, setState] = useState<Pick<ListDownload, 'progress' | 'problem'>>({});
  const running = useRef<AbortController | null>(null);
  useLayoutEffect(() => () => running.current?.abort(), []);
  return {
    ...state,
    start(work) {
      running.current?.abort();
      const { signal } = (running.current = new AbortController());
      const show = (next: typeof state): void => {
        if (!signal.aborted) setState(next);
      };
      const say: DownloadContext['say'] = (text, progress = { done: 0, total: 0 }) =>
        show({ progress: { ...progress, text } });
      say(t.lists.downloading(''));
      work({
        signal,
        say,
        onProgress: (progress) => say(t.lists.downloading(formatBytes(progress.done)), progress),
      }).then(
        (problem) => show({ problem: problem ?? undefined }),
        (error: unknown) => show({ problem: describeError(error) }),
      );
    },
    cancel() {
      running.current?.abort();
      setState({});
    },
  };
}
