import { counted } from './plural';

/** "Note pinned", or "3 notes pinned". */
const notesWere =
  (done: string) =>
  (count: number): string =>
    `${count === 1 ? 'Note' : counted(count, 'note')} ${done}`;

export const notes = {
  name: 'Notes',
  newNote: 'New note',
  browse: 'Tags, archive and trash',
  shelves: { notes: 'Notes', archive: 'Archive', trash: 'Trash' },
  empty: {
    notes: {
      title: 'A blank book',
      text: 'Start your first note with the pen. It is saved as you type, with or without a network.',
    },
    archive: {
      title: 'The archive is empty',
      text: 'Archive a note to keep it out of the way but within reach.',
    },
    trash: { title: 'The trash is empty', text: 'Deleted notes wait here before they are erased.' },
    tag: { title: 'No notes have this tag', text: 'A note that you start here gets it.' },
  },
  noneOpenTitle: 'No note is open',
  noneOpenText: (hasKeyboard: boolean): string =>
    `Choose one from the list${hasKeyboard ? ', or press N to start one' : ''}.`,
  sort: 'Sort',
  orders: { edited: 'Last edited', created: 'Last made', title: 'Alphabetical' },
  select: 'Select',
  selectAll: 'Select all',
  stopSelecting: 'Stop selecting',
  selected: (count: number): string => `${count.toLocaleString()} selected`,
  pin: 'Pin',
  unpin: 'Unpin',
  pinned: 'Pinned',
  archive: 'Archive',
  unarchive: 'Unarchive',
  marked: {
    pinned: { on: notesWere('pinned'), off: notesWere('unpinned') },
    archived: { on: notesWere('archived'), off: notesWere('unarchived') },
  },
  tag: 'Tag',
  addTag: 'Add tag',
  tagged: notesWere('tagged'),
  delete: 'Delete',
  deleted: notesWere('deleted'),
  restore: 'Restore',
  restored: notesWere('restored'),
  erase: 'Delete for good',
  erased: notesWere('deleted for good'),
  emptyTrash: 'Empty trash',
  trashPolicy: (days: number): string => `Notes are erased after ${counted(days, 'day')} here.`,
  copy: 'Copy text',
  tooLong: (limit: number): string =>
    `A note holds up to ${counted(limit, 'character')}, so this was not added. Put it in another note.`,
  saveFailedFull:
    'Your latest changes are not saved, because this device’s storage is full. Free some space and keep this tab open: saving is retried.',
  saveFailed: (cause: string): string =>
    `Your latest changes are not saved (${cause}). Keep this tab open: saving is retried.`,
};
