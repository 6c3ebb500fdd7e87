import type { t } from '..';
import { digits } from './digits';

const counting =
  (name: string) =>
  (count: number): string =>
    `${name} ${digits(count)} 件`;

export const backup: typeof t.backup = {
  backUpLabel: 'バックアップ',
  backUpHint:
    'ノート、履歴、添付ファイル、フィード、保存した記事を 1 つのファイルにします。インポートすると復元できます。',
  lastBackup: (date) => `前回は ${date} です。`,
  backUp: 'バックアップ',
  backingUp: 'バックアップを作成中…',
  markdownLabel: 'Markdown 形式のノート',
  markdownHint: 'ノートと添付ファイルの zip です。Obsidian などのアプリで開けます。',
  exportAll: 'エクスポート',
  exportOne: 'Markdown でエクスポート',
  exporting: 'ノートをエクスポート中…',
  restoring: 'バックアップを復元中…',
  noNotes: 'エクスポートするノートはまだありません。',
  saved: (fileName) => `${fileName} ができました。ダウンロードを確認してください。`,
  unreadable: (fileNames) =>
    `ファイルはできましたが、ブラウザが読めなかった次の添付ファイルは含まれていません: ${fileNames}`,
  withoutUnsaved:
    '保存できなかった最新の編集は含まれていません。残すには「テキストをコピー」を選んでください。',
  untitled: '無題',

  reminder: 'ライブラリはこのブラウザにしかありません。空きが減ると消されることがあります。',
  evicted: 'ブラウザがライブラリをストレージから消去しました。バックアップか同期で元に戻せます。',
  backUpNow: 'バックアップを作成',
  restore: 'バックアップを復元',
  sync: '同期',

  summary: (restored) => (restored > 0 ? 'バックアップを復元しました' : '新たに復元するものはありません'),
  restored: '復元済み',
  alreadyThere: 'すでにあるもの',
  kinds: {
    note: counting('ノート'),
    version: counting('以前のバージョン'),
    attachment: counting('添付ファイル'),
    subscription: counting('購読'),
    rule: counting('ルール'),
    article: counting('残した記事'),
    state: counting('既読・スターの記録'),
    other: counting('その他のデータ'),
  },
  reasons: {
    erased: 'スキップ: バックアップ後に完全に削除',
    damaged: 'スキップ: 破損',
    missing: 'スキップ: ファイル内にない',
  },
  problems: {
    'not-a-backup': 'Commonplace のバックアップではないか、先頭が壊れています。何も変更していません。',
    'too-new':
      '新しいバージョンの Commonplace のバックアップです。アプリを更新してから、もう一度インポートしてください。',
    'partly-newer':
      '新しいバージョンの Commonplace のバックアップです。アプリを更新してもう一度インポートすると、残りも復元できます。',
    'cut-off':
      'バックアップが途中で切れています。ダウンロードが終わっていなかったのかもしれません。残っていた分は復元しました。',
    damaged: 'バックアップの一部が壊れています。それ以外は復元しました。',
    'storage-full':
      '端末のストレージがいっぱいです。空きを作ってもう一度インポートすると、残りを復元できます。',
    cancelled: '復元を中止しました。もう一度インポートすると、残りを復元できます。',
  },
};
