import type { t } from '..';
import { digits } from './digits';

export const lists: typeof t.lists = {
  entries: '項目',
  details: '詳細',
  openList: 'このリストを開く',
  emptyTitle: 'このリストは空です',
  emptyText: '配信元がまだ何も載せていません。',
  notStoredTitle: 'このリストはまだこの端末にありません',
  notStoredText: '一度取得すると、オフラインでも使えるように保存されます。',
  goneTitle: 'このリストはなくなりました',
  goneText: '上位のリストからのリンクがなくなっています。',
  offline: (when) => `オフラインです。${when} 時点の内容を表示しています。`,
  keptCopy: (cause) => `${cause}保存済みの内容を表示しています。`,
  download: 'ダウンロード',
  downloading: (size) => (size ? `ダウンロード中: ${size}` : 'ダウンロード中…'),
  keepSubLists: '下位のリストをすべて保存',
  keptSubLists: ({ kept, failed, left }) =>
    [
      `${digits(kept)} 件の下位リストを保存済み`,
      failed > 0 && `${digits(failed)} 件失敗`,
      left > 0 && '続きがあります。もう一度選んでください',
    ]
      .filter(Boolean)
      .join(' · '),

  locate: '現在地を送信',
  locateHint: (host) => `このリストに限り、${host} へ送信します。`,
  locating: '現在地を取得中…',
  locationProblems: {
    denied:
      '位置情報の利用が許可されていないため、送信しませんでした。ブラウザのサイト設定で許可してから、もう一度オンにしてください。',
    unavailable: '現在地を取得できませんでした。端末の位置情報がオンになっているか確認してください。',
    insecure: 'ブラウザは HTTPS で開いたアプリにしか位置情報を渡さないため、送信しませんでした。',
  },

  options: 'リストの設定',
  titleField: '各レコードの見出し',
  idField: 'レコードを識別するフィールド',
  idFieldHint: 'リストが変わっても、完了の印とノートはこのフィールドに従います。',
  automatic: '自動',
  latitudeName: '緯度のパラメーター',
  longitudeName: '経度のパラメーター',
  sameNames: '2 つのパラメーターには別の名前が必要です。',

  filter: '絞り込み',
  everything: 'すべて',
  noMatchTitle: '条件に合うレコードはありません',
  done: '完了',
  notDone: '未完了',
  markDone: '完了にする',
  reopen: '未完了に戻す',
  writeNote: 'ノートを書く',
  openNote: 'ノートを開く',
  hasNote: 'ノートあり',
  noLongerListed: 'リストからなくなりました',
  exportXml: 'XML でエクスポート',
  noneOpenTitle: '何も開かれていません',
  noneOpenText: 'リストから項目を選んでください。',

  searchLabel: 'このフィードを検索',
  search: '実行',
  searchTitle: 'このフィードを検索',
  searchText: '最後の検索結果は、オフラインでも読めるように保存されます。',
  noResults: (terms) => `「${terms}」は見つかりませんでした`,
  resultsFor: (count, terms) => `「${terms}」の結果 ${digits(count)} 件`,
  subscribeToSearch: 'この検索を購読',

  openFile: 'ファイルを開く',
  openNewerFile: '新しいファイルを開く',
  fileElsewhereTitle: 'ファイルから開いたリストです',
  fileElsewhereText: 'この端末でもファイルを開いてください。完了の印とノートは引き継がれます。',
  fileOpened: (title) => `「${title}」を開きました`,
};
