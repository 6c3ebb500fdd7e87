import type { t } from '..';
import { MAX_DOWNLOAD_BYTES, type DownloadFault } from '../../../store/offline-schema';
import { formatBytes } from '../../bytes';
import { digits } from './digits';
import { describeFetchProblem } from './fetch-problems';

const DOWNLOAD_FAULTS: Record<DownloadFault, string> = {
  'too-large': `ダウンロードの上限 ${MAX_DOWNLOAD_BYTES / 1e9} GB を超えています。オンラインでは再生できます。`,
  'only-whole':
    'このサイトはファイルを分割して送れず、その場合の上限は 25 MB です。オンラインでは再生できます。',
  'keeps-changing': 'ダウンロード中にファイルが何度も変わりました。あとでもう一度お試しください。',
  'not-a-recording': 'サイトから音声や動画ではないものが届きました。ログインが必要かもしれません。',
};

const usage = (count: number, bytes: number): string =>
  count > 0 ? `${digits(count)} 件、${formatBytes(bytes)}` : '保存なし';

export const reading: typeof t.reading = {
  getFullText: '全文を取得',
  showFullText: '全文を表示',
  fetchAgain: '再取得',
  fetchedAgain: 'ページを再取得しました',
  showFeedText: 'フィードの本文を表示',
  fetchingPage: 'ページを取得中…',
  pageFailed: (cause) => `ページを読めませんでした。${cause}`,
  pageWaits: 'オンラインに戻ったらページを取得します。',
  alwaysFullText: '常に全文を取得',
  stopFullText: '全文の取得をやめる',
  fullTextOn: '未読記事のページを取得して保存します',
  fullTextOff: '新しい記事はフィードの本文で表示します',
  savePage: 'ページをあとで読む',
  saveInstead: 'このページをあとで読む',
  pageAddress: 'ページのアドレス',
  saveHint: 'ページの記事を保存して、オフラインでも読めるようにします。',
  notAnAddress: 'ウェブのアドレスではありません。example.com/article のように入力してください。',
  savedOn: '保存: ',
  notFetched: '未取得',
  retryingPages: (count) =>
    count > 0 ? `${digits(count)} 件のページを取得します` : '保存したページはすべて取得済みです',
  unsave: '保存済みから外す',
  unsaved: '保存済みから外しました',
  missingPicture: 'この画像は表示できません',
  pictures: 'オフライン用の画像',
  pictureBudget: (megabytes) => (megabytes > 0 ? `${formatBytes(megabytes * 1e6)} まで` : 'オフ'),
  pictureUsage: usage,
  attachments: '添付ファイル',
  cannotPlay: '再生できません。削除されたか、このブラウザが対応していない形式かもしれません。',
  cannotPlayOffline: 'オフラインで、まだダウンロードされていません。',
  reloadPlayer: 'プレーヤーを再読み込み',
  download: 'ダウンロード',
  downloads: 'ダウンロードした音声と動画',
  downloadUsage: usage,
  notDownloaded: (size) => (size ? `オンラインで再生 · ${size}` : 'オンラインで再生'),
  downloadProgress: 'ダウンロード済みの量',
  downloading: (done, total) =>
    total > 0
      ? `ダウンロード中: ${formatBytes(Math.min(done, total))} / ${formatBytes(total)}`
      : 'ダウンロード中…',
  downloadQueued: 'ダウンロード待ち',
  downloadWaits: 'オンラインに戻ったらダウンロードします。',
  downloaded: (size) => `オフラインで再生 · ${size}`,
  removeDownload: '削除',
  removeDownloads: 'すべて削除',
  downloadsRemoved: (count) => `${digits(count)} 件のダウンロードを削除しました`,
  downloadProblem: (problem) =>
    problem.kind === 'download' ? DOWNLOAD_FAULTS[problem.fault] : describeFetchProblem(problem),
  appearance: '文字サイズとテーマ',
};
