import type { t } from '..';

export const rules: typeof t.rules = {
  name: 'ルール',
  about: '届いた記事をミュートしたり、スターを付けたりします。',
  manage: 'ルールを編集',
  tabs: { rules: 'ルール', muted: 'ミュートした記事' },
  noRules: {
    title: 'ルールはまだありません',
    text: 'ルールは、語句、著者、フィードに応じて、届いた記事をミュートしたりスターを付けたりします。プラスのボタンで追加してください。',
  },
  nothingMuted: { title: 'ミュートした記事はありません', text: 'ルールで隠された記事がここに並びます。' },
  add: 'ルールを追加',
  addTitle: 'ルールの追加',
  edit: 'ルールを編集',
  delete: 'ルールを削除',
  saved: 'ルールを保存しました。新しい記事から適用されます。',
  deleted: 'ルールを削除しました',
  action: '動作',
  actions: { mute: 'ミュート', star: 'スター' },
  words: 'いずれかの語句を含む',
  wordsExample: '広告, 移籍市場',
  searchesText: 'タイトルだけでなく本文も調べる',
  authors: 'いずれかの著者',
  anyone: '指定なし',
  feed: '対象のフィード',
  anyFeed: 'すべてのフィード',
  hint: '1 つ以上の欄を入力してください。すべての欄に当てはまる記事が対象です。語句や名前はカンマで区切ります。大文字と小文字、アクセント記号は区別しません。',
  summary: ({ action, words, authors }) =>
    [
      authors.length > 0 && `${authors.join('、')} の`,
      words.length > 0 ? `${words.map((word) => `「${word}」`).join('または')}を含む記事` : 'すべての記事',
      action === 'mute' ? 'をミュート' : 'にスター',
    ]
      .filter(Boolean)
      .join(''),
  scope: ({ words, searchesText }, feedTitle = 'すべてのフィード') =>
    words.length > 0 ? `${feedTitle} · ${searchesText ? 'タイトルと本文' : 'タイトル'}` : feedTitle,
  bringBack: '一覧に戻す',
  broughtBack: '記事を一覧に戻しました',
};
