export const clips = {
  clip: 'Clip to note',
  where: 'Where should it go?',
  find: 'Find by name',
  noMatch: 'No note has that in its name.',
  addedTo: (title: string): string => `Clipped to ${title}`,
  addedToNew: 'Clipped to a new note',
  open: 'Open',
  notesOnItem: 'Your notes on this',
};
