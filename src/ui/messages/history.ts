import type { ActivityKind } from '../../store/note-schema';
import { counted } from './plural';

export const history = {
  name: 'History',
  version: 'Version',
  older: 'Older version',
  newer: 'Newer version',
  show: 'Show',
  changesSince: 'Changes since',
  wholeText: 'As it was',
  legend: 'Underlined text has been added since; struck text has been removed.',
  restored: 'Version restored',
  noneTitle: 'No earlier versions',
  noneText: 'They are kept as you come back to a note and change it.',

  activity: 'Activity',
  noActivityTitle: 'Nothing has happened yet',
  noActivityText: 'Notes, clips, refreshes and imports are listed here, newest first.',
  kinds: {
    made: 'Made',
    edited: 'Edited',
    deleted: 'Deleted',
    clipped: 'Clipped',
    refreshed: 'Refreshed',
    imported: 'Imported',
    synced: 'Synced',
  },
  /** For an entry about several things. */
  untitled: (kind: ActivityKind, count: number): string =>
    counted(count, kind === 'refreshed' ? 'new item' : kind === 'synced' ? 'change' : 'note'),
};
