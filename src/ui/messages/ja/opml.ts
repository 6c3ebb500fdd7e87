import type { t } from '..';
import { digits } from './digits';

export const opml: typeof t.opml = {
  group: 'インポートとエクスポート',
  import: 'OPML をインポート',
  export: 'OPML をエクスポート',
  exportLabel: '購読一覧',
  exportHint: 'フィードとフォルダを、ほかのリーダーで開けるファイルにします。',
  nothingToExport: 'エクスポートするフィードはまだありません。',
  exportTitle: 'Commonplace の購読一覧',
  summary: (added, skipped) =>
    `${digits(added)} 件のフィードを追加${skipped > 0 ? `、${digits(skipped)} 件をスキップ` : ''}しました`,
  empty: 'このファイルにはフィードがありません。',
  cutOff: 'ファイルが途中で切れていたため、末尾のフィードが欠けているかもしれません。',
  offline: '記事はオンラインになってから取得します。',
  added: '追加済み',
  reasons: {
    'already-followed': 'すでに購読中',
    repeated: 'ファイル内で重複',
    'no-address': 'フィードのアドレスがない',
    'bad-address': 'ウェブのアドレスではない',
  },
  undone: (count) => `${digits(count)} 件のフィードの追加を取り消しました`,
};
