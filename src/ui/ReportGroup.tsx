import { ChevronRight } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './Icon';
import { t } from './messages';
import './ReportGroup.css';

/** More would hold up the page, and only be scrolled past. */
const MOST_SHOWN = 1000;

interface ReportGroupProps<Entry> {
  name: string;
  entries: Entry[];
  startsOpen?: boolean;
  children: (entry: Entry) => ComponentChildren;
}

/** A counted part of an import's report. It can list thousands, so they are rendered only when asked for. */
export function ReportGroup<Entry>({
  name,
  entries,
  startsOpen = false,
  children,
}: ReportGroupProps<Entry>): VNode | null {
  const [isOpen, setOpen] = useState(startsOpen);
  if (entries.length === 0) return null;
  return (
    <details open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon icon={ChevronRight} />
        {name}
        <span class="count">{entries.length.toLocaleString()}</span>
      </summary>
      {isOpen && (
        <ul>
          {entries.slice(0, MOST_SHOWN).map((entry, index) => (
            <li key={index}>{children(entry)}</li>
          ))}
          {entries.length > MOST_SHOWN && <li>{t.importing.more(entries.length - MOST_SHOWN)}</li>}
        </ul>
      )}
    </details>
  );
}
