import { counted } from './plural';

export const lists = {
  entries: 'Entries',
  details: 'Details',
  openList: 'Open this list',
  emptyTitle: 'This list is empty',
  emptyText: 'Its publisher has put nothing in it.',
  notStoredTitle: 'This list is not on this device yet',
  notStoredText: 'Once it has been fetched, it is kept for use offline.',
  goneTitle: 'This list is gone',
  goneText: 'The list above it no longer leads here.',
  offline: (when: string): string => `You are offline. This is the copy from ${when}.`,
  keptCopy: (cause: string): string => `${cause} The stored copy is shown.`,
  download: 'Download',
  downloading: (size: string): string => (size ? `Downloading: ${size}` : 'Downloading…'),
  keepSubLists: 'Keep all sub-lists offline',
  keptSubLists: ({ kept, failed, left }: { kept: number; failed: number; left: number }): string =>
    [
      `${counted(kept, 'sub-list')} on this device`,
      failed > 0 && `${failed.toLocaleString()} failed`,
      left > 0 && 'there are more: choose this again to go on',
    ]
      .filter(Boolean)
      .join(' · '),

  locate: 'Send my location',
  locateHint: (host: string): string => `Goes to ${host}, for this list only.`,
  locating: 'Finding your location…',
  locationProblems: {
    denied:
      'The browser is not allowed to use your location, so none was sent. Allow it in the browser’s settings for this site, then turn the switch on again.',
    unavailable: 'Your location could not be found. Check that location is turned on for this device.',
    insecure: 'Browsers give a location only to apps opened over HTTPS, so none was sent.',
  },

  options: 'List options',
  titleField: 'Heading of each record',
  idField: 'Field that identifies a record',
  idFieldHint: 'Marks and notes follow this field when the list changes.',
  automatic: 'Automatic',
  latitudeName: 'Parameter for latitude',
  longitudeName: 'Parameter for longitude',
  sameNames: 'The two parameters need different names.',

  filter: 'Filter',
  everything: 'All',
  noMatchTitle: 'No record matches this filter',
  done: 'Done',
  notDone: 'Open',
  markDone: 'Mark as done',
  reopen: 'Reopen',
  writeNote: 'Write a note',
  openNote: 'Open the note',
  hasNote: 'Has a note',
  noLongerListed: 'No longer in the list',
  exportXml: 'Export as XML',
  noneOpenTitle: 'Nothing is open',
  noneOpenText: 'Choose an entry from the list.',

  searchLabel: 'Search this feed',
  search: 'Go',
  searchTitle: 'Search this feed',
  searchText: 'The last results are kept for reading offline.',
  noResults: (terms: string): string => `Nothing found for “${terms}”`,
  resultsFor: (count: number, terms: string): string => `${counted(count, 'result')} for “${terms}”`,
  subscribeToSearch: 'Subscribe to this search',

  openFile: 'Open a file',
  openNewerFile: 'Open a newer file',
  fileElsewhereTitle: 'This list came from a file',
  fileElsewhereText: 'Open the file on this device too. Your marks and notes will be there.',
  fileOpened: (title: string): string => `Opened ${title}`,
};
