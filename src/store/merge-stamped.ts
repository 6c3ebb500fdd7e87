// Takes in copies of subscriptions, rules and item states from another device or a backup.
import { announce, type Topic } from './changes';
import { database, write, type Transaction } from './database';
import { setOrphaned, statusAtNewAddress } from './feeds';
import { putItemRows, ROW_STORES, withState } from './item-rows';
import { queueForSync } from './outbox';
import { readKeys } from './paging';
import type { ItemState, Rule, Schema, Subscription } from './schema';
import { isSameStamped, mergeStamped, type Stamped } from './stamps';

const STAMPED_STORES = { subscription: 'subscriptions', rule: 'rules', state: 'itemStates' } as const;
export type StampedKind = keyof typeof STAMPED_STORES;
export type StampedOf<Kind extends StampedKind> = Schema[(typeof STAMPED_STORES)[Kind]]['value'];

export function stampedIds(kind: StampedKind): Promise<string[]> {
  return readKeys(STAMPED_STORES[kind]);
}

export async function readStamped(kind: StampedKind, ids: string[]): Promise<Stamped<object>[]> {
  const { store } = (await database()).transaction(STAMPED_STORES[kind]);
  return (await Promise.all(ids.map((id) => store.get(id)))).filter((record) => record !== undefined);
}

interface Tombstone<Fields> {
  field: keyof Fields;
  /** The field's value while the record is alive. */
  alive: boolean;
  /** A change to one of these that the deleting device had not seen brings the record back. */
  edits: (keyof Fields)[];
}

function mergeWithTombstone<Fields extends object>(
  left: Stamped<Fields>,
  right: Stamped<Fields>,
  { field, alive, edits }: Tombstone<Fields>,
): Stamped<Fields> {
  const merged = mergeStamped(left, right);
  const [dead, living] = left[field] === alive ? [right, left] : [left, right];
  const wasEdited =
    living[field] === alive && edits.some((name) => (living.stamps[name] ?? 0) > (dead.stamps[name] ?? 0));
  if (merged[field] === alive || !wasEdited) return merged;
  return {
    ...merged,
    [field]: alive,
    stamps: { ...merged.stamps, [field]: (merged.stamps[field] ?? 0) + 1 },
  };
}

/** Resolves with the records that changed here. One that now has more than its copy is queued to be sent. */
async function mergeInto<Kind extends StampedKind>(
  transaction: Transaction,
  kind: Kind,
  copies: StampedOf<Kind>[],
  merge: (ours: StampedOf<Kind>, theirs: StampedOf<Kind>) => StampedOf<Kind>,
): Promise<{ before?: StampedOf<Kind>; after: StampedOf<Kind> }[]> {
  const store = transaction.objectStore(STAMPED_STORES[kind as StampedKind]);
  const ids = [...new Set(copies.map(({ id }) => id))];
  const stored = (await Promise.all(ids.map((id) => store.get(id)))) as (StampedOf<Kind> | undefined)[];
  const latest = new Map(ids.map((id, index) => [id, stored[index]]));
  const ahead = new Set<string>();
  for (const copy of copies) {
    const ours = latest.get(copy.id);
    const merged = ours ? merge(ours, copy) : copy;
    latest.set(copy.id, merged);
    if (isSameStamped(merged, copy)) ahead.delete(copy.id);
    else ahead.add(copy.id);
  }
  const changes = ids.flatMap((id, index) => {
    const [before, after] = [stored[index], latest.get(id)];
    return after && !(before && isSameStamped(before, after)) ? [{ before, after }] : [];
  });
  await Promise.all([
    ...changes.map(({ after }) => store.put(after)),
    queueForSync(transaction, kind, [...ahead]),
  ]);
  return changes;
}

function announceIfAny(changes: unknown[], ...topics: Topic[]): void {
  if (changes.length > 0) topics.forEach((topic) => announce(topic));
}

export async function mergeSubscriptions(copies: Subscription[]): Promise<void> {
  const changes = await write(
    ['subscriptions', 'feedStatus', 'outbox', ...ROW_STORES],
    async (transaction) => {
      const merged = await mergeInto(transaction, 'subscription', copies, (ours, theirs) =>
        mergeWithTombstone<Omit<Subscription, 'id' | 'stamps'>>(ours, theirs, {
          field: 'subscribed',
          alive: true,
          edits: ['customTitle'],
        }),
      );
      const statuses = transaction.objectStore('feedStatus');
      for (const { before, after } of merged) {
        if (after.subscribed !== Boolean(before?.subscribed))
          await setOrphaned(transaction, after.id, !after.subscribed);
        const status = before && before.url !== after.url && (await statuses.get(after.id));
        if (status) await statuses.put(statusAtNewAddress(status));
      }
      return merged;
    },
  );
  announceIfAny(changes, 'feeds', 'items');
}

export async function mergeRules(copies: Rule[]): Promise<void> {
  const changes = await write(['rules', 'outbox'], (transaction) =>
    mergeInto(transaction, 'rule', copies, (ours, theirs) =>
      mergeWithTombstone<Omit<Rule, 'id' | 'stamps'>>(ours, theirs, {
        field: 'deleted',
        alive: false,
        edits: ['action', 'words', 'searchesText', 'authors', 'feedId'],
      }),
    ),
  );
  announceIfAny(changes, 'rules');
}

/** A state whose item has not arrived is kept, and applies when the item does. */
export async function mergeItemStates(copies: ItemState[]): Promise<void> {
  const rows = await write(['itemStates', 'outbox', ...ROW_STORES], async (transaction) => {
    const changes = await mergeInto(transaction, 'state', copies, mergeStamped);
    const found = await Promise.all(
      changes.map(async ({ after }) => {
        const row = await transaction.objectStore('items').get(after.id);
        return row ? [withState(row, after)] : [];
      }),
    );
    await putItemRows(transaction, found.flat());
    return found.flat();
  });
  announceIfAny(rows, 'items');
}
