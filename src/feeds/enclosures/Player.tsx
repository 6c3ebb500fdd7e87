import { TriangleAlert } from 'lucide';
import { h, type VNode } from 'preact';
import { useCallback, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Enclosure } from '../../formats/model';
import { readDownload, readDownloadedFile } from '../../store/recordings';
import { useCell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { Notice } from '../../ui/Notice';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { DownloadControl } from './DownloadControl';
import { kindOf } from './kind';
import { Playback } from './playback';

interface PlayerProps {
  id: string;
  enclosure: Enclosure;
  /** What the lock screen shows. */
  about: MediaMetadataInit;
}

/** Give it a `key` that changes with `id`. */
export function Player({ id, enclosure, about }: PlayerProps): VNode {
  const media = useRef<HTMLMediaElement>(null);
  const playback = useRef<Playback>(null);
  const [hasFailed, setFailed] = useState(false);
  const isConnected = useCell(isOnline);
  const download = useStored(
    useCallback(() => readDownload(id), [id]),
    'downloads',
  );
  const isDownloaded = download === undefined ? undefined : Boolean(download?.isComplete);

  const load = async (): Promise<void> => {
    setFailed(false);
    await playback.current?.load(download?.isComplete ? await readDownloadedFile(download) : enclosure.url);
  };
  // A refresh that edits the item must not interrupt what is playing.
  /* oxlint-disable react/exhaustive-deps */
  useLayoutEffect(() => {
    if (media.current) playback.current = new Playback(media.current, id, about);
    return () => playback.current?.close();
  }, []);
  useLayoutEffect(() => {
    if (isDownloaded !== undefined) attempt(load());
  }, [isDownloaded]);
  /* oxlint-enable react/exhaustive-deps */

  return (
    <div class="player">
      {h(kindOf(enclosure), {
        ref: media,
        controls: true,
        playsInline: true,
        'aria-label': about.title,
        onError: () => setFailed(true),
      })}
      {hasFailed && (
        <Notice
          icon={TriangleAlert}
          isProblem
          text={isConnected || isDownloaded ? t.reading.cannotPlay : t.reading.cannotPlayOffline}
        >
          <button type="button" class="button" onClick={() => attempt(load())}>
            {t.reading.reloadPlayer}
          </button>
        </Notice>
      )}
      {download !== undefined && <DownloadControl id={id} enclosure={enclosure} download={download} />}
    </div>
  );
}
