import { Hourglass, TriangleAlert } from 'lucide';
import type { VNode } from 'preact';
import { useCell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { Notice } from '../../ui/Notice';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { describeError } from '../../ui/toast';
import type { Progress } from '../../workers/calls';
import { indexProblem, runIndexing } from '../control';

/** Says so whenever results may be incomplete. */
export function IndexNotice({ progress }: { progress: Progress | null | undefined }): VNode | null {
  const problem = useCell(indexProblem);
  if (problem) {
    return (
      <Notice icon={TriangleAlert} text={t.search.behind(describeError(problem))} isProblem>
        <button type="button" class="button" onClick={() => void runIndexing()}>
          {t.common.retry}
        </button>
      </Notice>
    );
  }
  if (!progress) return null;
  const text = t.search.indexingText(progress.total - progress.done);
  return <ProgressNotice icon={Hourglass} text={text} label={t.search.indexing} {...progress} />;
}
