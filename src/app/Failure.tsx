import { TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { EmptyState } from '../ui/EmptyState';
import { t } from '../ui/messages';
import { href } from '../ui/navigation';

export function Failure({ title, text }: { title: string; text: string }): VNode {
  return (
    <EmptyState icon={TriangleAlert} title={title} text={text} namesScreen>
      <button type="button" class="button primary" onClick={() => location.reload()}>
        {t.common.reload}
      </button>
      <a class="button" href={href('/repair.html')} data-native>
        {t.app.repair}
      </a>
    </EmptyState>
  );
}
