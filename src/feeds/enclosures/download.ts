import { identify } from '../../formats/identify';
import { isStorageFull } from '../../store/database';
import { MAX_DOWNLOAD_BYTES, type Download, type DownloadFault } from '../../store/offline-schema';
import {
  deleteDownload,
  failDownload,
  NOTHING_RECEIVED,
  readDownload,
  storePiece,
} from '../../store/recordings';
import type { JobContext } from '../../workers/calls';
import type { Fetched } from '../net/exchange';
import { fetchResource } from '../net/fetch';
import { hasFault, hasStatus, ourProblemIn, problemOf } from '../net/problem';
import { joinPiece, nextRange, type Joined } from './pieces';

const MAX_RESTARTS = 2;
const SNIFFED_BYTES = 4096;

async function fetchPiece(url: string, download: Download, context: JobContext): Promise<Fetched | null> {
  const { received, total } = download;
  try {
    return await fetchResource(url, {
      headers: { range: nextRange(download) },
      signal: context.signal,
      onProgress: ({ done }) => context.onProgress({ done: received + done, total }),
    });
  } catch (error) {
    // The range lies past the end, so the file has shrunk.
    if (hasStatus(problemOf(error), 416)) return null;
    throw error;
  }
}

function faultIn({ download: { received, total }, piece }: Joined): DownloadFault | null {
  const isFirst = received === piece.length;
  // A login page or an error often comes with a 200.
  if (isFirst && !['media', 'binary'].includes(identify({ bytes: piece.subarray(0, SNIFFED_BYTES) }).kind))
    return 'not-a-recording';
  return Math.max(received, total) > MAX_DOWNLOAD_BYTES ? 'too-large' : null;
}

async function fetchRest(start: Download, context: JobContext): Promise<DownloadFault | null> {
  let download = start;
  let { url } = start;
  let restarts = 0;
  while (!download.isComplete) {
    const reply = await fetchPiece(url, download, context);
    const joined = reply && joinPiece(download, reply);
    if (!reply || !joined) {
      if (++restarts > MAX_RESTARTS) return 'keeps-changing';
      download = { ...download, ...NOTHING_RECEIVED };
      continue;
    }
    const fault = faultIn(joined);
    if (fault) return fault;
    if (!(await storePiece(joined.download, new Blob([joined.piece])))) return null;
    download = joined.download;
    // Podcast hosts count a listen, and may splice in other advertisements, each time their redirect is followed.
    // The address at its end has lost any password, though.
    if (!new URL(url).username) url = reply.url;
  }
  return null;
}

/**
 * Fetches the rest of a queued download. A failure is stored with it. Being stopped or losing the network or the
 * server is no failure: the download stays queued, and the next call goes on from the last whole piece. On a full
 * disk the download is dropped, and this rejects.
 */
export async function downloadRecording(id: string, context: JobContext): Promise<void> {
  const download = await readDownload(id);
  if (!download || download.problem) return;
  const fail = (fault: DownloadFault): Promise<void> => failDownload(id, { kind: 'download', fault });
  try {
    const fault = await fetchRest(download, context);
    if (fault) await fail(fault);
  } catch (error) {
    const problem = problemOf(error);
    if (context.signal.aborted || hasFault(ourProblemIn(error), 'offline', 'relay-down')) return;
    if (isStorageFull(error)) {
      // There may be no room even to record the failure, and notes need what the pieces took.
      await deleteDownload(id);
      throw error;
    }
    // No piece is that large, so the host has ignored the range.
    if (hasFault(problem, 'too-large')) await fail('only-whole');
    else await failDownload(id, problem);
  }
}
