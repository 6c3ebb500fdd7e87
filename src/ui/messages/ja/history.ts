import type { t } from '..';
import { digits } from './digits';

export const history: typeof t.history = {
  name: '履歴',
  version: 'バージョン',
  older: '前のバージョン',
  newer: '次のバージョン',
  show: '表示',
  changesSince: 'その後の変更',
  wholeText: '当時の内容',
  legend: '下線はその後に追加された部分、取り消し線は削除された部分です。',
  restored: 'バージョンを復元しました',
  noneTitle: '以前のバージョンはありません',
  noneText: 'ノートを開き直して変更すると、それまでの内容が残ります。',

  activity: 'アクティビティ',
  noActivityTitle: 'まだ記録がありません',
  noActivityText: 'ノート、クリップ、更新、インポートの記録が新しい順に並びます。',
  kinds: {
    made: '作成',
    edited: '編集',
    deleted: '削除',
    clipped: 'クリップ',
    refreshed: '更新',
    imported: 'インポート',
    synced: '同期',
  },
  untitled: (kind, count) =>
    `${digits(count)} 件の${kind === 'refreshed' ? '新着記事' : kind === 'synced' ? '変更' : 'ノート'}`,
};
