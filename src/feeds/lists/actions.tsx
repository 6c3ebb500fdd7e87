import { CloudDownload, FileUp, SlidersHorizontal } from 'lucide';
import type { Feed } from '../../store/feeds';
import { readStoredList, setSendsLocation } from '../../store/xml-lists';
import { saveFile } from '../../ui/files';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { showOverlay } from '../../ui/overlay';
import { attempt, showToast } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { isFromFile } from './kinds';
import { locate } from './locate';
import { FieldsDialog, ParametersDialog } from './OptionsDialog';
import type { ShownList, SubListLink } from './shown-list';
import type { DownloadContext, ListDownload } from './use-download';

/** Fetches a list, with coordinates if its switch is on. Resolves with what went wrong, in words. */
export async function loadList(
  feedId: string,
  { listId, url }: SubListLink,
  { say, ...context }: DownloadContext,
): Promise<string | null> {
  const isLocating = (await readStoredList(listId))?.sendsLocation;
  if (isLocating) say(t.lists.locating);
  const coordinates = isLocating ? await locate() : undefined;
  if (typeof coordinates === 'string') {
    if (coordinates !== 'unavailable') await setSendsLocation(listId, false);
    return t.lists.locationProblems[coordinates];
  }
  if (isLocating) say(t.lists.downloading(''));
  const problem = await inBackground('fetchList', { feedId, url, coordinates }, context);
  return problem && t.feeds.problem(problem);
}

async function keepSubLists(feedId: string, { signal, say }: DownloadContext): Promise<null> {
  const report = await inBackground('keepSubLists', feedId, {
    signal,
    onProgress: (progress) => say(t.common.progress(progress.done, progress.total), progress),
  });
  if (!signal.aborted) showToast(t.lists.keptSubLists(report));
  return null;
}

async function exportList(listId: string, title: string): Promise<void> {
  const xml = await inBackground('exportRecordList', listId);
  const name = title.replace(/[^\p{L}\p{N}]+/gu, '-');
  if (xml) saveFile(new File([xml], `${name}.xml`, { type: 'application/xml' }));
}

/** What a list's menu has beyond a feed's. */
export function listMenu(feed: Feed, list: ShownList, title: string, download: ListDownload): MenuItem[] {
  const options = { label: t.lists.options, icon: SlidersHorizontal };
  if (list.kind === 'record-list') {
    return [
      { label: t.lists.exportXml, icon: FileUp, run: () => attempt(exportList(list.id, title)) },
      { ...options, run: () => showOverlay(<FieldsDialog feed={feed} fieldNames={list.fieldNames} />) },
    ];
  }
  const keep = {
    label: t.lists.keepSubLists,
    icon: CloudDownload,
    run: () => download.start((context) => keepSubLists(feed.id, context)),
  };
  const canLocate = list.locate && !(isFromFile(feed) && list.id === feed.id);
  return [
    ...(list.entries.some(({ subListId }) => subListId) ? [keep] : []),
    ...(canLocate ? [{ ...options, run: () => showOverlay(<ParametersDialog feed={feed} />) }] : []),
  ];
}
