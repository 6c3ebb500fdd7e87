import type { Page } from '@playwright/test';

interface HeapUsage {
  usedSize: number;
  /** Typed arrays, which lie outside the heap proper. */
  backingStorageSize: number;
}

/** The JavaScript memory of a page and its workers, in megabytes, with whatever garbage they hold. */
export async function heapMegabytes(page: Page) {
  const devtools = await page.context().newCDPSession(page);
  const usages: HeapUsage[] = [await devtools.send('Runtime.getHeapUsage')];
  const { targetInfos } = await devtools.send('Target.getTargets');
  // Playwright opens no DevTools session to a worker, so the page's session passes the messages on.
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await devtools.send('Target.attachToTarget', { targetId });
    const reply = new Promise<HeapUsage>((resolve) =>
      devtools.on('Target.receivedMessageFromTarget', (event) => {
        const { id, result } = JSON.parse(event.message);
        if (event.sessionId === sessionId && id === 1) resolve(result);
      }),
    );
    const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
    await devtools.send('Target.sendMessageToTarget', { sessionId, message });
    usages.push(await reply);
  }
  if (usages.length <= page.workers().length) throw new Error('A worker’s heap could not be read.');
  return (
    usages.reduce((sum, { usedSize, backingStorageSize }) => sum + usedSize + backingStorageSize, 0) / 1e6
  );
}
