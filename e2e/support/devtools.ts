import { once } from 'node:events';
import { WebSocket } from 'undici';

/** A bare DevTools socket. Unlike Playwright it does not force pages to stay visible. */
export async function connectDevtools(socketUrl: string) {
  const socket = new WebSocket(socketUrl);
  await once(socket, 'open');
  const waiting = new Map();
  socket.addEventListener('message', ({ data }) => {
    const { id, ...reply } = JSON.parse(data);
    waiting.get(id)?.(reply);
  });
  const send = async (method: string, params = {}, sessionId?: string) => {
    const id = waiting.size + 1;
    const replied = new Promise<{ result: Record<string, never>; error?: { message: string } }>((resolve) =>
      waiting.set(id, resolve),
    );
    socket.send(JSON.stringify({ id, method, params, sessionId }));
    const { result, error } = await replied;
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  };
  return {
    /** Opens a tab in front, which hides the others. */
    async openTab(url: string) {
      const { targetId } = await send('Target.createTarget', { url });
      const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
      return {
        send: (method: string, params = {}) => send(method, params, sessionId),
        async evaluate(expression: string): Promise<unknown> {
          // A page that is between two documents cannot answer, and those who poll it will ask again.
          const reply = await send(
            'Runtime.evaluate',
            { expression, returnByValue: true, awaitPromise: true },
            sessionId,
          ).catch((error) => {
            if (!/execution context|navigated/i.test(error.message)) throw error;
          });
          return reply?.result?.['value'];
        },
      };
    },
  };
}
