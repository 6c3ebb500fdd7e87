import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useCell } from '../cell';
import { Loading } from '../EmptyState';
import { recall, useRememberedScroll } from '../positions';
import type { ListModel } from './list-model';
import { withSpareRows } from './window';
import './list.css';

interface WindowedListProps<Row extends { id: string }> {
  model: ListModel<Row>;
  label: string;
  /** Every row's height, in rem so that it grows with the reader's text size. */
  rowRem: number;
  /** Rows are drawn again whenever this is a new function. */
  renderRow: (row: Row) => ComponentChildren;
  empty: ComponentChildren;
  /** The row that is open beside the list, to be kept in view. */
  currentId?: string;
}

/** At least this much of the window is not the list. Measuring the list itself would force a layout. */
const BARS_PX = 56;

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
  const { ids, rows, total, inView, drift, error } = useCell(model.state);
  const scroller = useRef<HTMLDivElement>(null);
  const scrollKey = scrollKeyOf(model.source.key);
  const isLoaded = ids !== null;

  useLayoutEffect(() => model.watch(), [model]);
  useRememberedScroll(scroller, isLoaded ? scrollKey : null);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return undefined;
    const rowHeight = (): number => rowRem * remInPixels();
    const showFrom = (top: number): void =>
      model.show({
        top: Math.floor(top / rowHeight()),
        bottom: Math.ceil((top + Math.max(1, innerHeight - BARS_PX)) / rowHeight()),
      });
    const measure = (): void => showFrom(Math.max(0, element.scrollTop));
    // Until there are rows there is nothing to scroll, so ask for those at the remembered offset.
    const remembered = recall(scrollKey)?.[0] ?? 0;
    if (isLoaded && remembered > 0) measure();
    else showFrom(remembered);
    element.addEventListener('scroll', measure, { passive: true });
    addEventListener('resize', measure);
    return () => {
      element.removeEventListener('scroll', measure);
      removeEventListener('resize', measure);
    };
  }, [model, isLoaded, rowRem, scrollKey]);

  const followedDrift = useRef(drift);
  useLayoutEffect(() => {
    const moved = drift - followedDrift.current;
    followedDrift.current = drift;
    if (moved !== 0 && scroller.current) scroller.current.scrollTop += moved * rowRem * remInPixels();
  }, [drift, rowRem]);

  const revealedId = useRef(currentId);
  useLayoutEffect(() => {
    const index = currentId === revealedId.current || !currentId ? -1 : (ids?.indexOf(currentId) ?? -1);
    if (index < 0 || !scroller.current) return;
    revealedId.current = currentId;
    reveal(scroller.current, index, rowRem * remInPixels());
  }, [currentId, ids, rowRem]);

  if (error) throw error;
  const length = Math.max(total ?? 0, ids?.length ?? 0);
  const { top, bottom } = withSpareRows(inView);
  return (
    <div ref={scroller} class="pane-scroll list">
      {!ids && <Loading />}
      {ids?.length === 0 && props.empty}
      {ids && ids.length > 0 && (
        <ul aria-label={props.label} style={{ height: `${length * rowRem}rem` }} onKeyDown={moveFocus}>
          {ids.slice(top, bottom).map((id, offset) => {
            const row = rows.get(id);
            const index = top + offset;
            const style = { top: `${index * rowRem}rem`, height: `${rowRem}rem` };
            return (
              <li
                key={id}
                style={style}
                aria-posinset={index + 1}
                aria-setsize={total === null ? -1 : length}
              >
                {row && <RowContent row={row} render={props.renderRow} />}
              </li>
            );
          })}
        </ul>
      )}
    </div>
  );
}
