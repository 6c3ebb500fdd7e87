import type { VNode } from 'preact';
import { useCallback, useRef } from 'preact/hooks';
import { t } from '../../ui/messages';
import { useStored } from '../../ui/use-stored';
import { completeQuery, type Completion } from '../query/complete';

export function Completions({
  text,
  onChoose,
}: {
  text: string;
  onChoose: (query: string) => void;
}): VNode | null {
  const read = useStored(
    useCallback(() => completeQuery(text), [text]),
    'noteFacts',
    'feeds',
  );
  // The last ones stay until the next have been read, so that the list below does not jump.
  const shown = useRef<Completion[]>([]);
  if (read) shown.current = read;
  if (shown.current.length === 0) return null;
  return (
    <div class="completions" role="group" aria-label={t.search.completions}>
      {shown.current.map(({ label, query }) => (
        <button key={label} type="button" class="chip" onClick={() => onChoose(query)}>
          <bdi class="one-line">{label}</bdi>
        </button>
      ))}
    </div>
  );
}
