import { CircleCheck, Download as DownloadIcon, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import type { Enclosure } from '../../formats/model';
import type { Download } from '../../store/offline-schema';
import { formatBytes } from '../../ui/bytes';
import { useCell } from '../../ui/cell';
import { isOnline } from '../../ui/environment';
import { t } from '../../ui/messages';
import { Notice } from '../../ui/Notice';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { attempt } from '../../ui/toast';
import { activeDownload, cancelDownload, removeDownloads, startDownloads } from './control';

interface DownloadControlProps {
  id: string;
  enclosure: Enclosure;
  download: Download | null;
}

export function DownloadControl({ id, enclosure, download }: DownloadControlProps): VNode {
  const active = useCell(activeDownload);
  const isConnected = useCell(isOnline);
  const start = (): void => attempt(startDownloads([{ id, ...enclosure }]));
  const cancel = (): void => attempt(cancelDownload(id));
  const button = (label: string, run: () => void): VNode => (
    <button type="button" class="button" onClick={run}>
      {label}
    </button>
  );

  if (!download) {
    const size = enclosure.length && enclosure.length >= 1000 ? formatBytes(enclosure.length) : null;
    return (
      <Notice icon={DownloadIcon} text={t.reading.notDownloaded(size)}>
        {button(t.reading.download, start)}
      </Notice>
    );
  }
  if (download.problem) {
    return (
      <Notice icon={TriangleAlert} isProblem text={t.reading.downloadProblem(download.problem)}>
        {button(t.common.cancel, cancel)}
        {button(t.common.retry, start)}
      </Notice>
    );
  }
  if (download.isComplete) {
    return (
      <Notice icon={CircleCheck} text={t.reading.downloaded(formatBytes(download.received))}>
        {button(t.reading.removeDownload, () => attempt(removeDownloads([download])))}
      </Notice>
    );
  }
  const isActive = active?.id === id;
  const done = isActive ? active.done : download.received;
  const waiting = isConnected ? t.reading.downloadQueued : t.reading.downloadWaits;
  return (
    <ProgressNotice
      icon={DownloadIcon}
      label={t.reading.downloadProgress}
      text={isActive ? t.reading.downloading(done, download.total) : waiting}
      done={done}
      total={download.total || (isActive ? 0 : 1)}
      onCancel={cancel}
    />
  );
}
