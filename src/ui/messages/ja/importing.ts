import type { t } from '..';
import { digits } from './digits';

export const importing: typeof t.importing = {
  fileInput: 'インポート',
  hint: 'Google Keep、Simplenote、Evernote、Obsidian、Joplin のノート、テキストファイル、OPML、バックアップ。ここにドロップもできます。',
  chooseFiles: 'ファイルを選ぶ',
  chooseFolder: 'フォルダを選ぶ',
  reading: '読み込み中…',
  progress: '読み込んだファイル',
  summary: (count) => `${digits(count)} 件のノートをインポートしました`,
  cancelled: 'キャンセルしました。同じファイルをもう一度インポートすると、残りを取り込めます。',
  nothingFound: 'インポートできるものはありませんでした。',
  imported: 'インポート済み',
  alreadyThere: 'すでにあるもの',
  skipped: 'スキップ',
  incomplete: '一部が欠けたままインポート',
  copies: '不要（エクスポート内で重複）',
  untitled: '無題',
  more: (count) => `ほか ${digits(count)} 件`,
  undone: (count) => `${digits(count)} 件のノートのインポートを取り消しました`,
  spared: (count) => `その後に変更した ${digits(count)} 件のノートは残しました。`,
};
