import type { t } from '..';
import { digits } from './digits';

export const upkeep: typeof t.upkeep = {
  keepRead: '既読記事の保存期間',
  keepReadHint: 'スター付きの記事、クリップした記事、保存したページは常に残ります。',
  period: (days) => (days === 0 ? '無期限' : `${days} 日間`),
  notify: '新着を通知する',
  notifyHints: {
    ready: 'アプリを閉じている間にブラウザがフィードを更新したとき。頻度はブラウザが決めます。',
    denied:
      'このサイトの通知はブロックされています。ブラウザのサイト設定で許可してから、もう一度お試しください。',
    unsupported: 'このブラウザは、アプリを閉じている間はフィードを更新できません。',
    'not-installed': 'バックグラウンドでの更新は、アプリをインストールした場合にだけ行われます。',
    manual: '新着の確認が「手動のみ」の間は、バックグラウンドでも確認しません。',
  },
  newItems: (count) => `新着 ${digits(count)} 件`,
  newItemsText: '未読の一覧を開きます。',
};
