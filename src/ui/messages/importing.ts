import { counted } from './plural';

export const importing = {
  fileInput: 'Import',
  hint: 'Notes from Google Keep, Simplenote, Evernote, Obsidian or Joplin, text files, OPML or a backup. You can also drop them here.',
  chooseFiles: 'Choose files',
  chooseFolder: 'Choose a folder',
  reading: 'Reading…',
  progress: 'Files read',
  summary: (count: number): string => `${count > 0 ? counted(count, 'note') : 'No notes'} imported`,
  cancelled: 'Cancelled. Import the same files again to bring in the rest.',
  nothingFound: 'There was nothing in it to import.',
  imported: 'Imported',
  alreadyThere: 'Already there',
  skipped: 'Skipped',
  incomplete: 'Imported with something missing',
  copies: 'Not needed: the export holds these twice',
  untitled: 'Untitled',
  more: (count: number): string => `and ${count.toLocaleString()} more`,
  undone: (count: number): string => `${counted(count, 'note')} removed again`,
  spared: (count: number): string => `Kept ${counted(count, 'note')} that you have changed since.`,
};
