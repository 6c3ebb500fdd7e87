import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { useCell } from '../cell';
import { Loading } from '../EmptyState';
import { recall, useRememberedScroll } from '../positions';
import type { ListModel } from './list-model';
import './list.css';

interface WindowedListProps<Row extends { id: string }> {
  model: ListModel<Row>;
  label: string;
  /** Every row's height, in rem so that it grows with the reader's text size. */
  rowRem: number;
  renderRow: (row: Row) => ComponentChildren;
  empty: ComponentChildren;
  /** The row that is open beside the list, to be kept in view. */
  currentId?: string;
}

const SPARE_ROWS = 6;

export const scrollKeyOf = (listKey: string): string => `list:${listKey}`;

const remInPixels = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize);

function reveal(scroller: HTMLElement, index: number, rowHeight: number): void {
  const top = index * rowHeight;
  scroller.scrollTop = Math.min(top, Math.max(scroller.scrollTop, top + rowHeight - scroller.clientHeight));
}

/** Arrow keys move between rows. The spare rows ensure that the neighbour is in the DOM. */
function moveFocus(event: KeyboardEvent): void {
  const row = event.target instanceof Element ? event.target.closest('li') : null;
  const neighbour = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!neighbour) return;
  event.preventDefault();
  neighbour.querySelector<HTMLElement>('a, input')?.focus();
}

/** Scrolling renders the rows that come into view, and leaves the others as they are. */
function RowContent<Row>(props: { row: Row; render: (row: Row) => ComponentChildren }): ComponentChildren {
  const { row, render } = props;
  return useMemo(() => render(row), [row, render]);
}

/** Renders only the rows in view. Give it a `key` that changes with the model. */
export function WindowedList<Row extends { id: string }>(props: WindowedListProps<Row>): VNode {
  const { model, rowRem, currentId } = props;
  const { ids, rows, total, error } = useCell(model.state);
  const scroller = useRef<HTMLDivElement>(null);
  const scrollKey = scrollKeyOf(model.source.key);
  const [{ first, end }, setRange] = useState({ first: 0, end: 0 });
  const isLoaded = ids !== null;

  useLayoutEffect(() => model.watch(), [model]);
  useRememberedScroll(scroller, isLoaded ? scrollKey : null);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const measure = (): void => {
      const rowHeight = rowRem * remInPixels();
      // Until there are rows there is nothing to scroll, so ask for those around the remembered offset.
      const top = isLoaded ? element.scrollTop : (recall(scrollKey)?.[0] ?? 0);
      const next = {
        first: Math.max(0, Math.floor(top / rowHeight) - SPARE_ROWS),
        end: Math.ceil((top + innerHeight) / rowHeight) + SPARE_ROWS,
      };
      setRange((range) => (range.first === next.first && range.end === next.end ? range : next));
    };
    measure();
    element.addEventListener('scroll', measure, { passive: true });
    addEventListener('resize', measure);
    return () => {
      element.removeEventListener('scroll', measure);
      removeEventListener('resize', measure);
    };
  }, [isLoaded, rowRem, scrollKey]);
  useLayoutEffect(() => model.show(first, end), [model, first, end]);

  // Rows that arrive above a scrolled list must not push away the one being looked at.
  const shownIds = useRef(ids);
  useLayoutEffect(() => {
    const [element, before] = [scroller.current, shownIds.current];
    shownIds.current = ids;
    if (!element || !before || !ids || first === 0) return;
    const index = first + SPARE_ROWS;
    const now = before[index] === ids[index] ? index : ids.indexOf(before[index] ?? '');
    // Only if its neighbour moved with it: a single row that moves, such as an edited note, is not followed.
    if (now >= 0 && now !== index && ids[now + 1] === before[index + 1])
      element.scrollTop += (now - index) * rowRem * remInPixels();
  }, [ids, first, rowRem]);

  const revealedId = useRef(currentId);
  useLayoutEffect(() => {
    const index = currentId === revealedId.current || !currentId ? -1 : (ids?.indexOf(currentId) ?? -1);
    if (index < 0 || !scroller.current) return;
    revealedId.current = currentId;
    reveal(scroller.current, index, rowRem * remInPixels());
  }, [currentId, ids, rowRem]);

  if (error) throw error;
  return (
    <div ref={scroller} class="pane-scroll list">
      {!ids && <Loading />}
      {ids?.length === 0 && props.empty}
      {ids && ids.length > 0 && (
        <ul aria-label={props.label} style={{ height: `${total * rowRem}rem` }} onKeyDown={moveFocus}>
          {ids.slice(first, end).map((id, offset) => {
            const row = rows.get(id);
            const index = first + offset;
            const style = { top: `${index * rowRem}rem`, height: `${rowRem}rem` };
            return (
              <li key={id} style={style} aria-posinset={index + 1} aria-setsize={total}>
                {row && <RowContent row={row} render={props.renderRow} />}
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
