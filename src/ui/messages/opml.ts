import { counted } from './plural';

export const opml = {
  group: 'Import and export',
  import: 'Import OPML',
  export: 'Export OPML',
  exportLabel: 'Export subscriptions',
  exportHint: 'Your feeds and folders, in a file that other readers open.',
  nothingToExport: 'There are no feeds to export yet.',
  exportTitle: 'Commonplace subscriptions',
  summary: (added: number, skipped: number): string =>
    `${added > 0 ? counted(added, 'feed') : 'No feeds'} added${skipped > 0 ? `, ${skipped.toLocaleString()} skipped` : ''}`,
  empty: 'The file lists no feeds.',
  cutOff: 'The file was cut off, so feeds at its end may be missing.',
  offline: 'Their items will be fetched once you are online.',
  added: 'Added',
  reasons: {
    'already-followed': 'Already followed',
    repeated: 'Listed again in the file',
    'no-address': 'No feed address given',
    'bad-address': 'Not a web address',
  },
  undone: (count: number): string => `${counted(count, 'feed')} removed again`,
};
