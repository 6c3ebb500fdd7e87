import { TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { isStorageFull } from '../store/database';
import { useCell } from '../ui/cell';
import { t } from '../ui/messages';
import { Notice } from '../ui/Notice';
import { copyText } from '../ui/sharing';
import { attempt, causeOf } from '../ui/toast';
import { flushEdits, saveFailures } from './unsaved';

/** Stands above every screen, since the text at risk outlives its editor. */
export function SaveFailureNotice(): VNode | null {
  const failures = useCell(saveFailures);
  if (failures.size === 0) return null;
  const [error] = failures.values();
  const allText = (): string =>
    [...failures.keys()].flatMap(({ text }) => [text.title, text.body].filter(Boolean)).join('\n\n');
  return (
    <Notice
      icon={TriangleAlert}
      isProblem
      text={isStorageFull(error) ? t.notes.saveFailedFull : t.notes.saveFailed(causeOf(error))}
    >
      <button type="button" class="button" onClick={() => attempt(copyText(allText()))}>
        {t.notes.copy}
      </button>
      <button type="button" class="button" onClick={() => attempt(flushEdits())}>
        {t.common.retry}
      </button>
    </Notice>
  );
}
