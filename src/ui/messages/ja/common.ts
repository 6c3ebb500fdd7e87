import type { t } from '..';
import { digits } from './digits';

export const common: typeof t.common = {
  name: 'Commonplace',
  documentTitle: (screen) => `${screen} · Commonplace`,
  back: '戻る',
  cancel: 'キャンセル',
  close: '閉じる',
  save: '保存',
  undo: '元に戻す',
  retry: '再試行',
  reload: '再読み込み',
  loading: '読み込み中…',
  copied: 'コピーしました',
  share: '共有',
  rowMenu: '操作',
  more: 'その他',
  storageFull: 'この端末のストレージがいっぱいです。空きを作ってから、もう一度お試しください。',
  workerFailed: 'バックグラウンド処理を実行できませんでした。アプリを再読み込みしてください。',
  progress: (done, total) => `${digits(total)} 件中 ${digits(done)} 件完了`,
  failed: (cause) => `うまくいきませんでした: ${cause}`,
};
