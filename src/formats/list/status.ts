const CLOSED = /^(?:closed|done|complete|completed|finished|resolved|完了)$/i;

export const isClosed = (status: string | null): boolean => CLOSED.test(status ?? '');

export type StatusWords = Record<'open' | 'closed', string>;

/** The publisher's own words where the list has them, and otherwise ours in the publisher's capitals. */
export function statusWords(statuses: (string | null)[]): StatusWords {
  const used = statuses.filter((status) => status !== null);
  const [sample = ''] = used;
  const inStyle = (word: string): string => {
    if (sample === sample.toLowerCase()) return word.toLowerCase();
    return sample === sample.toUpperCase() ? word.toUpperCase() : word;
  };
  return { open: inStyle('Open'), closed: used.find(isClosed) ?? inStyle('Closed') };
}

/** A record's status once the reader's mark, if there is one, is laid over the publisher's. */
export function markedStatus(
  status: string | null,
  done: boolean | null | undefined,
  words: StatusWords,
): string | null {
  if ((done ?? isClosed(status)) === isClosed(status)) return status;
  return done ? words.closed : words.open;
}
