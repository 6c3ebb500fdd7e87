import { MAX_DOWNLOAD_BYTES, type DownloadFault, type DownloadProblem } from '../../store/offline-schema';
import { formatBytes } from '../bytes';
import { describeFetchProblem } from './fetch-problems';
import { counted } from './plural';

const DOWNLOAD_FAULTS: Record<DownloadFault, string> = {
  'too-large': `This is larger than the limit of ${MAX_DOWNLOAD_BYTES / 1e9} GB for a download. It can still be played online.`,
  'only-whole':
    'This site sends the file only in one piece, and the limit for that is 25 MB. It can still be played online.',
  'keeps-changing': 'The file keeps changing while it is downloaded. Try again later.',
  'not-a-recording': 'The site sent something other than a recording. It may need a login.',
};

export const reading = {
  getFullText: 'Get full text',
  showFullText: 'Show full text',
  fetchAgain: 'Fetch again',
  fetchedAgain: 'The page was fetched again',
  showFeedText: 'Show the feed’s text',
  fetchingPage: 'Fetching the page…',
  pageFailed: (cause: string): string => `The page could not be read. ${cause}`,
  pageWaits: 'The page will be fetched when you are online again.',
  alwaysFullText: 'Always get full text',
  stopFullText: 'Stop getting full text',
  fullTextOn: 'The page of each unread item will be fetched and kept',
  fullTextOff: 'New items will show the feed’s own text',

  savePage: 'Save a page for later',
  saveInstead: 'Save this page for later',
  pageAddress: 'Page address',
  saveHint: 'The article on the page is kept for reading offline.',
  notAnAddress: 'This is not a web address. It should look like example.com/article.',
  savedOn: 'Saved on ',
  notFetched: 'Not fetched yet',
  retryingPages: (count: number): string =>
    count > 0 ? `Fetching ${counted(count, 'page')}` : 'Every saved page is here',
  unsave: 'Remove from Saved',
  unsaved: 'Removed from Saved',

  missingPicture: 'This picture is not available',
  pictures: 'Pictures kept offline',
  pictureBudget: (megabytes: number): string =>
    megabytes > 0 ? `Up to ${formatBytes(megabytes * 1e6)}` : 'Off',
  pictureUsage: (count: number, bytes: number): string =>
    count > 0 ? `${counted(count, 'picture')}, ${formatBytes(bytes)}` : 'None stored',

  attachments: 'Attachments',
  cannotPlay: 'This recording cannot be played. It may be gone, or in a format that this browser lacks.',
  cannotPlayOffline: 'You are offline, and this recording has not been downloaded.',
  reloadPlayer: 'Reload player',
  download: 'Download',
  downloads: 'Downloaded recordings',
  downloadUsage: (count: number, bytes: number): string =>
    count > 0 ? `${counted(count, 'recording')}, ${formatBytes(bytes)}` : 'None stored',
  notDownloaded: (size: string | null): string => (size ? `Plays online · ${size}` : 'Plays online'),
  downloadProgress: 'Downloaded so far',
  downloading: (done: number, total: number): string =>
    total > 0
      ? `Downloading: ${formatBytes(Math.min(done, total))} of ${formatBytes(total)}`
      : 'Downloading…',
  downloadQueued: 'Waiting to download',
  downloadWaits: 'It will download when you are online again.',
  downloaded: (size: string): string => `Plays offline · ${size}`,
  removeDownload: 'Remove',
  removeDownloads: 'Remove all',
  downloadsRemoved: (count: number): string => `${counted(count, 'download')} removed`,
  downloadProblem: (problem: DownloadProblem): string =>
    problem.kind === 'download' ? DOWNLOAD_FAULTS[problem.fault] : describeFetchProblem(problem),

  appearance: 'Text size and theme',
};
