export const sharing = {
  title: 'Shared with Commonplace',
  asNote: 'Save as a note',
  readLater: 'Read later',
  subscribe: 'Subscribe',
  discard: 'Discard',
  discarded: 'Discarded',
  noneTitle: 'Nothing is waiting',
  noneText: 'Once Commonplace is installed, other apps can share text, links and pictures with it.',
};
