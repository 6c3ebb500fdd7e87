import { counted } from './plural';

export const backup = {
  backUpLabel: 'Backup',
  backUpHint:
    'Everything in one file: notes, history, attachments, feeds and saved articles. Importing it restores them.',
  lastBackup: (date: string): string => `Last made on ${date}.`,
  backUp: 'Back up',
  backingUp: 'Making a backup…',
  markdownLabel: 'Notes as Markdown',
  markdownHint: 'A zip of your notes and their attachments, which Obsidian and other apps open.',
  exportAll: 'Export notes',
  exportOne: 'Export as Markdown',
  exporting: 'Exporting notes…',
  restoring: 'Restoring the backup…',
  noNotes: 'There are no notes to export yet.',
  saved: (fileName: string): string => `${fileName} is ready. Look for it among your downloads.`,
  unreadable: (fileNames: string): string =>
    `The file is ready, but without these attachments, which the browser could not read: ${fileNames}`,
  withoutUnsaved: 'Your latest edits could not be saved, and are left out. Choose Copy text to keep them.',
  untitled: 'Untitled',
  reminder: 'Your library is only in this browser, which may clear it when space runs low.',
  evicted: 'This browser has cleared your library from its storage. A backup or sync can bring it back.',
  backUpNow: 'Make a backup',
  restore: 'Restore a backup',
  sync: 'Sync',
  summary: (restored: number): string => (restored > 0 ? 'Backup restored' : 'Nothing new to restore'),
  restored: 'Restored',
  alreadyThere: 'Already here',
  kinds: {
    note: (count: number): string => counted(count, 'note'),
    version: (count: number): string => counted(count, 'earlier version'),
    attachment: (count: number): string => counted(count, 'attachment'),
    subscription: (count: number): string => counted(count, 'subscription'),
    rule: (count: number): string => counted(count, 'rule'),
    article: (count: number): string => counted(count, 'kept article'),
    state: (count: number): string => counted(count, 'read or starred mark'),
    other: (count: number): string => counted(count, 'other record'),
  },
  reasons: {
    erased: 'Skipped: deleted for good since the backup',
    damaged: 'Skipped: damaged',
    missing: 'Skipped: not in the file',
  },
  problems: {
    'not-a-backup': 'This is not a Commonplace backup, or its beginning is damaged. Nothing was changed.',
    'too-new': 'This backup is from a newer version of Commonplace. Update the app, then import it again.',
    'partly-newer':
      'This backup is from a newer version of Commonplace. Update the app and import it again to restore the rest.',
    'cut-off':
      'This backup is cut off, perhaps by a download that did not finish. What it still holds was restored.',
    damaged: 'Part of this backup is damaged. The rest was restored.',
    'storage-full':
      'This device’s storage is full. Free some space, then import the backup again for the rest.',
    cancelled: 'Restoring was stopped. Import the backup again for the rest.',
  },
};
