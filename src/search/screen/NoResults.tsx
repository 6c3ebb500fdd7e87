import { Search, SearchX } from 'lucide';
import type { VNode } from 'preact';
import { useCell } from '../../ui/cell';
import { EmptyState } from '../../ui/EmptyState';
import { t } from '../../ui/messages';
import { formatFilter, isEmpty, parseQuery } from '../query/parse';
import { HIDDEN, STATE_NAMES, STATES } from '../states';
import type { Results } from './results';

interface HintsProps {
  /** Puts a query in the box, with the cursor at `caret` or else at its end. */
  onChoose: (query: string, caret?: number) => void;
}

const HINTS = [
  { name: 'phrase', query: '""', caret: 1 },
  { name: 'tag', query: 'tag:' },
  { name: 'feed', query: 'feed:' },
  { name: 'is', query: 'is:' },
] satisfies { name: keyof typeof t.search.hints; query: string; caret?: number }[];

export function Hints({ onChoose }: HintsProps): VNode {
  return (
    <EmptyState icon={Search} title={t.search.startTitle} text={t.search.startText}>
      {HINTS.map(({ name, query, caret }) => (
        <button
          key={name}
          type="button"
          class="button outlined search-hint"
          onClick={() => onChoose(query, caret)}
        >
          <code>{query}</code> {t.search.hints[name]}
        </button>
      ))}
    </EmptyState>
  );
}

export function NoResults({
  results,
  isIndexing,
  onChoose,
}: HintsProps & { results: Results; isIndexing: boolean }): VNode | null {
  const { text, total } = useCell(results.answer);
  const query = parseQuery(text);
  // The rows are on their way.
  if (total > 0) return null;
  if (isEmpty(query)) return <Hints onChoose={onChoose} />;
  const [unknown] = query.unknownStates;
  if (unknown) {
    return (
      <EmptyState
        icon={SearchX}
        title={t.search.unknownTitle(unknown)}
        text={t.search.unknownText(STATE_NAMES)}
      />
    );
  }
  if (isIndexing)
    return <EmptyState icon={SearchX} title={t.search.noneYetTitle} text={t.search.noneYetText} />;
  const couldBeTrashed = (query.state & (HIDDEN | STATES.article)) === 0 && query.feeds.length === 0;
  return (
    <EmptyState icon={SearchX} title={t.search.noneTitle} text={t.search.noneText}>
      {couldBeTrashed && (
        <button
          type="button"
          class="button outlined"
          onClick={() => onChoose(`${formatFilter('is', 'trashed')} ${text}`)}
        >
          {t.search.lookInTrash}
        </button>
      )}
    </EmptyState>
  );
}
