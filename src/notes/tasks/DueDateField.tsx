import type { VNode } from 'preact';
import { t } from '../../ui/messages';

interface DueDateFieldProps {
  class: string;
  /** YYYY-MM-DD, or empty. */
  day: string;
  onDay: (day: string) => void;
}

export function DueDateField({ class: className, day, onDay }: DueDateFieldProps): VNode {
  return (
    <label class={className}>
      {t.tasks.dueDate}
      {/* Without a limit, the year takes six digits. */}
      <input
        class="input"
        type="date"
        max="9999-12-31"
        value={day}
        onInput={(event) => onDay(event.currentTarget.value)}
      />
    </label>
  );
}
