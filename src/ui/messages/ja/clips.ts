import type { t } from '..';

export const clips: typeof t.clips = {
  clip: 'クリップ',
  where: 'どのノートに入れますか？',
  find: '名前で探す',
  noMatch: 'その名前のノートはありません。',
  addedTo: (title) => `「${title}」にクリップしました`,
  addedToNew: '新しいノートにクリップしました',
  open: '開く',
  notesOnItem: 'この記事のノート',
};
