export const sharing = {
  title: 'Shared with Commonplace',
  asNote: 'Save as a note',
  readLater: 'Read later',
  subscribe: 'Subscribe',
  discard: 'Discard',
  waiting: 'Something that you shared earlier is still waiting',
  showWaiting: 'Show',
  discarded: 'Discarded',
  failed:
    'What you shared could not be stored. This device’s storage may be full: free some space and share it again.',
  noneTitle: 'Nothing is waiting',
  noneText: 'Once Commonplace is installed, other apps can share text, links and pictures with it.',
};
