import type { t } from '..';
import { digits } from './digits';

const notesWere =
  (done: string) =>
  (count: number): string =>
    `${count === 1 ? '' : `${digits(count)} 件の`}ノート${done}`;

export const notes: typeof t.notes = {
  name: 'ノート',
  newNote: '新しいノート',
  browse: 'タグ、アーカイブ、ゴミ箱',
  shelves: { notes: 'ノート', archive: 'アーカイブ', trash: 'ゴミ箱' },
  empty: {
    notes: {
      title: 'まだ白紙です',
      text: 'ペンのボタンで最初のノートを書きましょう。ネットワークがなくても、入力するそばから保存されます。',
    },
    archive: { title: 'アーカイブは空です', text: 'アーカイブしたノートは、一覧から外れてここに残ります。' },
    trash: { title: 'ゴミ箱は空です', text: '削除したノートは、消去されるまでここに残ります。' },
    tag: { title: 'このタグのノートはありません', text: 'ここで作成したノートには、このタグが付きます。' },
  },
  noneOpenTitle: 'ノートが開かれていません',
  noneOpenText: (hasKeyboard) =>
    hasKeyboard ? '一覧から選ぶか、N キーで作成してください。' : '一覧から選んでください。',
  sort: '並べ替え',
  orders: { edited: '編集日時順', created: '作成日時順', title: '名前順' },
  select: '選択',
  selectAll: 'すべて選択',
  stopSelecting: '選択をやめる',
  selected: (count) => `${digits(count)} 件を選択中`,
  pin: '固定',
  unpin: '固定を解除',
  pinned: '固定済み',
  archive: 'アーカイブ',
  unarchive: 'アーカイブから戻す',
  marked: {
    pinned: { on: notesWere('を固定しました'), off: notesWere('の固定を解除しました') },
    archived: { on: notesWere('をアーカイブしました'), off: notesWere('をアーカイブから戻しました') },
  },
  tag: 'タグ',
  addTag: 'タグを追加',
  tagged: notesWere('にタグを付けました'),
  delete: '削除',
  deleted: notesWere('を削除しました'),
  restore: '復元',
  restored: notesWere('を復元しました'),
  erase: '完全に削除',
  erased: notesWere('を完全に削除しました'),
  emptyTrash: 'ゴミ箱を空にする',
  trashPolicy: (days) => `ゴミ箱のノートは ${days} 日後に消去されます。`,
  copy: 'テキストをコピー',
  tooLong: (limit) =>
    `1 つのノートは ${digits(limit)} 文字までのため、追加しませんでした。別のノートに入れてください。`,
  saveFailedFull:
    '端末のストレージがいっぱいで、最新の変更を保存できていません。このタブを開いたまま空きを作ってください。保存は再試行されます。',
  saveFailed: (cause) =>
    `最新の変更を保存できていません（${cause}）。このタブは開いたままにしてください。保存は再試行されます。`,
};
