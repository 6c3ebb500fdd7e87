import { MAX_REQUEST_BYTES } from '../../sync/protocol';
import { ApiFailure } from '../errors';
import { TokenBucket, tooBusy } from '../throttle';
import { MEGABYTE, type SyncRates } from './limits';

/** Anyone can invent tokens, so only the buckets used last are kept. */
const MAX_BUCKETS = 10_000;
const BUSY_RETRY_SECONDS = 2;

function tooLarge(): ApiFailure {
  const limit = `${MAX_REQUEST_BYTES / MEGABYTE} MB`;
  return new ApiFailure('request-too-large', `The push is larger than the limit of ${limit}.`);
}

async function* piecesOf({ body }: Request): AsyncGenerator<Uint8Array> {
  try {
    // Cancelling would close the connection before the client has read why it was refused.
    if (body) yield* body.values({ preventCancel: true });
  } catch {
    throw new ApiFailure('bad-request', 'The push broke off before its end.');
  }
}

/** Keeps one vault from taking all of the server's time, and pushes from taking all of its memory. */
export class Admission {
  private readonly buckets = new Map<string, TokenBucket>();
  private bytesInFlight = 0;

  constructor(private readonly rates: SyncRates | false) {}

  countRequest(tokenHash: string): void {
    if (!this.rates) return;
    const { burst, requestsPerSecond } = this.rates;
    const bucket = this.buckets.get(tokenHash) ?? new TokenBucket('This vault', burst, requestsPerSecond);
    this.buckets.delete(tokenHash);
    this.buckets.set(tokenHash, bucket);
    if (this.buckets.size > MAX_BUCKETS) {
      const [longestUnused = ''] = this.buckets.keys();
      this.buckets.delete(longestUnused);
    }
    bucket.take();
  }

  /** Reads a request's body, which counts as in flight until `handle` has ended. */
  async withBody<T>(request: Request, handle: (body: Uint8Array<ArrayBuffer>) => Promise<T>): Promise<T> {
    if (Number(request.headers.get('content-length')) > MAX_REQUEST_BYTES) throw tooLarge();
    const pieces: Uint8Array[] = [];
    let size = 0;
    try {
      for await (const piece of piecesOf(request)) {
        size += piece.length;
        this.bytesInFlight += piece.length;
        if (size > MAX_REQUEST_BYTES) throw tooLarge();
        if (this.rates && this.bytesInFlight > this.rates.maxBytesInFlight) {
          throw tooBusy('The server is receiving too many pushes. Try again shortly.', BUSY_RETRY_SECONDS);
        }
        pieces.push(piece);
      }
      return await handle(Buffer.concat(pieces.splice(0)));
    } finally {
      this.bytesInFlight -= size;
    }
  }
}
