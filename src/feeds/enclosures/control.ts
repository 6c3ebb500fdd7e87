// The page's side of downloading. The queue is in the store, so it outlives the reader's screen and the app.
import type { Download } from '../../store/offline-schema';
import { deleteDownload, queueDownload, readDownloads } from '../../store/recordings';
import { Cell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { coalesce } from '../../ui/timing';
import { attempt, offerUndo } from '../../ui/toast';
import type { Progress } from '../../workers/calls';
import { inBackground } from '../../workers/client';
import { ifLockIsFree } from '../../workers/locks';

/** The download that this tab is fetching, with more exact progress than the store has. */
export const activeDownload = new Cell<(Progress & { id: string }) | null>(null);

let current: { id: string; controller: AbortController } | undefined;

/** Works through the queue, one download at a time. */
export const continueDownloads = coalesce(async () => {
  for (const { id, isComplete, problem, received, total } of await readDownloads()) {
    if (isComplete || problem || !isOnline.value) continue;
    current = { id, controller: new AbortController() };
    const { signal } = current.controller;
    const onProgress = (progress: Progress): void => {
      if (!signal.aborted) activeDownload.value = { id, ...progress };
    };
    try {
      await ifLockIsFree(`download-${id}`, signal, () => {
        onProgress({ done: received, total });
        return inBackground('downloadRecording', id, { signal, onProgress });
      });
    } finally {
      current = undefined;
      activeDownload.value = null;
    }
    if (signal.aborted) return;
  }
});

/** For a page that is about to be frozen. One that is only hidden goes on downloading. */
export function suspendDownloads(): void {
  current?.controller.abort();
}

type Wanted = Pick<Download, 'id' | 'url' | 'type'>;

export async function startDownloads(wanted: Wanted[]): Promise<void> {
  for (const { id, url, type } of wanted) await queueDownload(id, url, type);
  await continueDownloads();
}

export async function cancelDownload(id: string): Promise<void> {
  if (current?.id === id) suspendDownloads();
  await deleteDownload(id);
  attempt(continueDownloads());
}

/** The room is freed at once, so Undo downloads them again. */
export async function removeDownloads(downloads: Wanted[]): Promise<void> {
  for (const { id } of downloads) await cancelDownload(id);
  offerUndo(t.reading.downloadsRemoved(downloads.length), () => startDownloads(downloads));
}
