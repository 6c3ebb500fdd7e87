import { database, write } from './database';
import { startingWith } from './ids';
import type { Miss } from './offline-schema';
import { readValues } from './paging';

export type MissKind = 'page' | 'picture';

export const missId = (kind: MissKind, address: string): string => `${kind} ${address}`;

export async function readMiss(kind: MissKind, address: string): Promise<Miss | null> {
  return (await (await database()).get('misses', missId(kind, address))) ?? null;
}

export async function storeMiss(miss: Miss): Promise<void> {
  await write(['misses'], (transaction) => transaction.objectStore('misses').put(miss));
}

/** The misses among `addresses`, by address. Any others of the kind are forgotten. */
export async function keepMisses(kind: MissKind, addresses: string[]): Promise<Map<string, Miss>> {
  const prefix = missId(kind, '');
  const all = await readValues('misses', startingWith(prefix));
  const wanted = new Set(addresses);
  const kept = new Map<string, Miss>();
  const stale: string[] = [];
  for (const miss of all) {
    const address = miss.id.slice(prefix.length);
    if (wanted.has(address)) kept.set(address, miss);
    else stale.push(miss.id);
  }
  if (stale.length > 0) {
    await write(['misses'], (transaction) =>
      Promise.all(stale.map((id) => transaction.objectStore('misses').delete(id))),
    );
  }
  return kept;
}
