import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { t } from '../../ui/messages';
import { recall, useRememberedScroll } from '../../ui/positions';
import { listPath, type View } from '../view';
import { EntryRow } from './EntryRow';
import type { ShownEntry, ShownList } from './shown-list';
import '../../ui/list/list.css';

const ROWS_PER_STEP = 40;
/** No row is lower than this. */
const MIN_ROW_PX = 48;

/** Runs of entries under one heading, in the publisher's order. */
function sectionsOf(entries: ShownEntry[]): ShownEntry[][] {
  const sections: ShownEntry[][] = [];
  for (const entry of entries) {
    const last = sections.at(-1);
    if (last && last[0]?.section === entry.section) last.push(entry);
    else sections.push([entry]);
  }
  return sections;
}

interface EntriesProps {
  list: ShownList;
  view: View;
  openId: string | undefined;
  empty: ComponentChildren;
}

/** Rows differ in height, so a long list is not windowed: it grows as it is scrolled. */
export function Entries({ list, view, openId, empty }: EntriesProps): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const scrollKey = `list:${listPath(view)} ${list.terms ?? ''}`;
  const [shownCount, setShownCount] = useState(
    () => ROWS_PER_STEP + Math.ceil(((recall(scrollKey)?.[0] ?? 0) + innerHeight) / MIN_ROW_PX),
  );
  useRememberedScroll(scroller, scrollKey);
  useLayoutEffect(() => {
    scroller.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [openId]);
  const growNearEnd = ({ currentTarget: element }: { currentTarget: HTMLElement }): void => {
    const isNearEnd = element.scrollHeight - element.scrollTop < element.clientHeight * 3;
    if (isNearEnd && count < list.entries.length) setShownCount(count + ROWS_PER_STEP);
  };
  const count = Math.max(shownCount, list.entries.findIndex(({ id }) => id === openId) + 1);
  return (
    <div ref={scroller} class="pane-scroll entries" onScroll={growNearEnd}>
      {list.entries.length === 0 && empty}
      {sectionsOf(list.entries.slice(0, count)).map((entries) => {
        const heading = entries[0]?.section;
        return (
          <section key={entries[0]?.id}>
            {heading && <h2 dir="auto">{heading}</h2>}
            <ul aria-label={heading ?? t.lists.entries}>
              {entries.map((entry) => (
                <li key={entry.id}>
                  <EntryRow entry={entry} kind={list.kind} view={view} openId={openId} />
                </li>
              ))}
            </ul>
          </section>
        );
      })}
    </div>
  );
}
