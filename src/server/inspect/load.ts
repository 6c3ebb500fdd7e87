import { createReadStream } from 'node:fs';
import { checkSize } from '../../formats/limits';
import type { Source } from '../../formats/model';
import { codeOf } from '../errors';
import { basicAuthorization, withoutCredentials } from '../relay/addresses';

const TIMEOUT_SECONDS = 30;

const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EACCES: 'Permission to read this file was denied.',
};

/** Reads a file or fetches an http(s) address. Errors carry a message for the user. */
export function load(input: string): Promise<Source> {
  return /^https?:\/\//i.test(input) ? download(input) : read(input);
}

async function read(path: string): Promise<Source> {
  try {
    return { bytes: await collect(createReadStream(path)) };
  } catch (error) {
    const message = FILE_ERRORS[codeOf(error)];
    throw message ? new Error(message) : error;
  }
}

async function download(address: string): Promise<Source> {
  const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
  try {
    // fetch refuses an address that holds a password.
    const url = new URL(address);
    const authorization = basicAuthorization(url);
    const headers = { 'user-agent': 'Commonplace', ...(authorization && { authorization }) };
    const response = await fetch(withoutCredentials(url), { signal, headers });
    if (!response.ok) {
      await response.body?.cancel();
      throw new Error(`The server answered ${`${response.status} ${response.statusText}`.trim()}.`);
    }
    const bytes = response.body ? await collect(response.body) : new Uint8Array();
    return { bytes, url: response.url, contentType: response.headers.get('content-type') ?? undefined };
  } catch (error) {
    if (signal.aborted)
      throw new Error(`The server did not finish answering within ${TIMEOUT_SECONDS} seconds.`);
    // fetch says only "fetch failed", and keeps the reason in the cause.
    if (error instanceof TypeError && error.cause instanceof Error) {
      throw new Error(`The address could not be fetched: ${error.cause.message || codeOf(error.cause)}.`);
    }
    throw error;
  }
}

async function collect(stream: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
