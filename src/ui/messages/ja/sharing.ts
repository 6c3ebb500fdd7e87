import type { t } from '..';

export const sharing: typeof t.sharing = {
  title: '共有された内容',
  asNote: 'ノートとして保存',
  readLater: 'あとで読む',
  subscribe: '購読',
  discard: '破棄',
  waiting: '以前に共有した内容が残っています',
  showWaiting: '表示',
  discarded: '破棄しました',
  failed:
    '共有された内容を保存できませんでした。ストレージがいっぱいかもしれません。空きを作ってから、もう一度共有してください。',
  noneTitle: '共有されたものはありません',
  noneText: 'インストールすると、ほかのアプリからテキスト、リンク、画像を共有できます。',
};
