// The page's side of stocking up: when to start, and stopping it.
import { onChange, touches } from '../../store/changes';
import { readRows } from '../../store/lists';
import { coalesce, debounce } from '../../ui/timing';
import { attempt } from '../../ui/toast';
import { inBackground } from '../../workers/client';
import { ifLockIsFree } from '../../workers/locks';
import { refreshProgress } from '../refresh/control';

const QUIET_MS = 500;
let controller: AbortController | undefined;

const run = coalesce(async () => {
  // A refresh goes first, and its end starts this again.
  if (document.hidden || refreshProgress.value) return;
  const { signal } = (controller = new AbortController());
  await ifLockIsFree('stock-up', signal, () => inBackground('stockUp', undefined, { signal }));
});

// Nobody is waiting for it, and the next run makes up for one that failed.
export const stockUpSoon = debounce(() => void run().catch(() => {}), QUIET_MS);

export function stopStockingUp(): void {
  controller?.abort();
}

function startOver(): void {
  stopStockingUp();
  stockUpSoon();
}

/** Reading is by far the most common change, and calls for nothing new. Items changed together change alike. */
async function stockUpFor(ids: string[] | undefined): Promise<void> {
  const rows = ids && (await readRows('items', ids.slice(0, 1)));
  if (!rows?.[0]?.read || rows[0].starred) stockUpSoon();
}

/** Stocks up after every change that may call for it. */
export function keepStockedUp(): void {
  onChange(['items'], ({ ids }) => attempt(stockUpFor(ids)));
  onChange(['feeds', 'fullTexts'], stockUpSoon);
  onChange(['settings'], (change) => touches(change, 'pictureMegabytes') && startOver());
  refreshProgress.subscribe(startOver);
}
