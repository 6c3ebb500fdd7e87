import { BookOpenText, Rss } from 'lucide';
import { changeSubscriptions, type Feed } from '../../store/feeds';
import type { MenuItem } from '../../ui/menu';
import { t } from '../../ui/messages';
import { attempt, showToast } from '../../ui/toast';

export function alwaysFullTextAction({ id, wantsFullText }: Feed): MenuItem {
  const toggle = async (): Promise<void> => {
    await changeSubscriptions([[id, { wantsFullText: !wantsFullText }]]);
    showToast(wantsFullText ? t.reading.fullTextOff : t.reading.fullTextOn);
  };
  return {
    label: wantsFullText ? t.reading.stopFullText : t.reading.alwaysFullText,
    icon: wantsFullText ? Rss : BookOpenText,
    run: () => attempt(toggle()),
  };
}
