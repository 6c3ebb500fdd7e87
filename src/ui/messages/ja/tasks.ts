import type { t } from '..';
import { digits } from './digits';

export const tasks: typeof t.tasks = {
  name: 'タスク',
  newTask: '新しいタスク',
  add: '追加',
  task: 'タスク',
  dueDate: '期限',
  groups: { added: 'いま追加', overdue: '期限切れ', today: '今日', open: '未完了' },
  due: (day) => `期限 ${day}`,
  added: (day) => `追加 ${day}`,
  edit: '編集',
  editTask: 'タスクを編集',
  remove: '削除',
  removed: 'タスクを削除しました',
  gone: 'そのタスクはもうノートにありません。',
  showMore: (count) => `さらに表示（残り ${digits(count)} 件）`,
  noneTitle: 'やることはありません',
  noneText: '上の欄にタスクを入力してください。各ノートのチェックリストの未完了の行もここに集まります。',
};
