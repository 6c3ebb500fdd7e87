/** What `is:` can ask for. A document's state is the sum of these bits, which are a stored format. */
export const STATES = {
  note: 1,
  article: 2,
  unread: 4,
  read: 8,
  starred: 16,
  saved: 32,
  pinned: 64,
  archived: 128,
  trashed: 256,
  muted: 512,
  unsubscribed: 1024,
};

export type StateName = keyof typeof STATES;
export const STATE_NAMES = Object.keys(STATES) as StateName[];

/** Found only by a query that names them. */
export const HIDDEN = STATES.trashed | STATES.muted | STATES.unsubscribed;

/** An entry that no longer counts. Its words stay in its segment until that is next rewritten. */
export const STRUCK_OUT = 0;
/** The same, for an erased note, whose words must not stay. */
export const ERASED = 0x8000;

export const isLive = (state: number): boolean => state !== STRUCK_OUT && state !== ERASED;

export function stateOf(flags: Partial<Record<StateName, boolean>>): number {
  return STATE_NAMES.reduce((state, name) => (flags[name] ? state | STATES[name] : state), 0);
}
