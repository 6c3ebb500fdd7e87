import type { FetchProblem, NetworkFault } from '../../../store/fetch-problem';
import { common } from './common';
import { describeProblem } from './format-problems';

const FAULTS: Record<NetworkFault, string> = {
  offline: 'オフラインのようです。接続できるときにもう一度お試しください。',
  cors: 'このサイトは、ほかのサイトからの読み取りを許可していません（CORS）。代わりに取得してくれる Commonplace のサーバーからアプリを開いてください。',
  'relay-down':
    'Commonplace のサーバーに接続できず、サーバーなしではこのサイトを読めません。サーバーを起動してから、もう一度お試しください。',
  'mixed-content': 'このアドレスは HTTPS ではないため、ブラウザが取得しません。https:// でお試しください。',
  'access-code-needed':
    'サーバーのアクセスコードが必要です。サーバーが表示したリンクを開くか、設定でコードを入力してください。',
  'foreign-origin':
    'サーバーはこのアドレスからの接続を想定していません。--public-url を付けて起動してください。',
  'not-found': 'サーバーがこの要求に対応していません。更新が必要かもしれません。',
  'rate-limited': 'サーバーへのリクエストが多すぎます。1 分ほどしてからお試しください。',
  'bad-address':
    'ウェブのアドレスではありません。example.com や https://example.com/feed のように入力してください。',
  'private-address':
    'このアドレスはプライベートネットワーク上にあります。読むには --allow-private-feeds を付けてサーバーを起動してください。',
  'unknown-host': 'その名前のサイトはありません。つづりを確認してください。',
  unreachable: 'サイトに接続できません。停止しているか、アドレスが違うのかもしれません。',
  'bad-certificate': 'サイトのセキュリティ証明書が有効ではありません。',
  timeout: 'サイトの応答に時間がかかりすぎました。あとでもう一度お試しください。',
  'too-large': '上限の 25 MB を超えています。',
  'too-many-redirects': 'サイトのリダイレクトがループしています。',
  'broken-reply': 'サイトの応答が壊れているか、途中で切れました。あとでもう一度お試しください。',
  internal: 'Commonplace のサーバーでエラーが起きました。詳しくはサーバーのログをご覧ください。',
};

function describeStatus(status: number): string {
  if (status === 401 || status === 403) return 'サイトにアクセスを拒否されました';
  if (status === 404) return 'このアドレスには何もありません';
  if (status === 410) return '配信元が完全に削除したため、今後は確認しません';
  if (status === 429) return 'サイトがリクエストを減らすよう求めているため、しばらく確認を控えます';
  return status >= 500 ? 'サイトで障害が起きています' : 'サイトに要求を断られました';
}

export function describeFetchProblem(problem: FetchProblem): string {
  switch (problem.kind) {
    case 'network':
      return FAULTS[problem.fault];
    case 'http':
      return `${describeStatus(problem.status)}（HTTP ${problem.status}）。`;
    case 'format':
      return describeProblem(problem.format);
    case 'merged':
      return `このフィードは、購読中の「${problem.into}」に統合されました。こちらの購読は解除してかまいません。`;
    case 'storage-full':
      return common.storageFull;
    case 'unexpected':
      return `読み取りまたは保存ができませんでした: ${problem.message}`;
  }
}
