import { Paperclip } from 'lucide';
import type { VNode } from 'preact';
import type { Enclosure } from '../../formats/model';
import { withoutTrackingParameters } from '../../formats/tracking';
import { recordingId } from '../../store/recordings';
import type { ItemRow } from '../../store/schema';
import { formatBytes } from '../../ui/bytes';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { fileNameOf, kindOf } from './kind';
import { Player } from './Player';
import './enclosures.css';

interface RecordingsProps {
  row: ItemRow;
  enclosures: Enclosure[];
  feedTitle: string | undefined;
}

export function Recordings({ row, enclosures, feedTitle }: RecordingsProps): VNode {
  const about = {
    title: row.title || t.feeds.untitled,
    artist: row.author ?? feedTitle,
    album: feedTitle,
    artwork: row.thumbnail ? [{ src: row.thumbnail }] : [],
  };
  const recordings = enclosures.filter((enclosure) => kindOf(enclosure) !== 'file');
  return (
    <>
      {recordings.map((enclosure, index) => {
        const id = recordingId(row.id, index);
        const url = withoutTrackingParameters(enclosure.url);
        return <Player key={id} id={id} enclosure={{ ...enclosure, url }} about={about} />;
      })}
    </>
  );
}

/** Links to the enclosures that cannot be played. */
export function Attachments({ enclosures }: { enclosures: Enclosure[] }): VNode | null {
  const files = enclosures.filter((enclosure) => kindOf(enclosure) === 'file');
  if (files.length === 0) return null;
  return (
    <ul class="attachments" aria-label={t.reading.attachments}>
      {files.map(({ url, length }) => (
        <li key={url}>
          <a href={withoutTrackingParameters(url)} target="_blank" rel="noopener noreferrer">
            <Icon icon={Paperclip} />
            <bdi class="one-line">{fileNameOf(url)}</bdi>
            {length && <span class="hint">{formatBytes(length)}</span>}
          </a>
        </li>
      ))}
    </ul>
  );
}
