import type { IconNode } from 'lucide';
import type { VNode } from 'preact';
import { t } from './messages';
import { Notice } from './Notice';

interface ProgressNoticeProps {
  icon: IconNode;
  text: string;
  /** Names the bar. */
  label: string;
  done: number;
  /** Zero when it is not known. */
  total: number;
  onCancel?: () => void;
}

export function ProgressNotice({ icon, text, label, done, total, onCancel }: ProgressNoticeProps): VNode {
  return (
    <div class="progress-notice">
      <Notice icon={icon} text={text}>
        {onCancel && (
          <button type="button" class="button" onClick={onCancel}>
            {t.common.cancel}
          </button>
        )}
      </Notice>
      <progress aria-label={label} {...(total > 0 && { value: done / total })} />
    </div>
  );
}
