import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { HonoRequest } from 'hono';
import { ApiFailure, codeOf, messageOf, StartFailure } from './errors';

/** 128 bits cannot be guessed, so wrong attempts need no throttle. */
const CODE_BYTES = 16;
export const CODE_PATTERN = /^[\w-]{16,}$/;
export const CODE_RULE = 'at least 16 letters, digits, "-" or "_"';
export const OWNER_ONLY = { file: 0o600, folder: 0o700 };

async function readOrCreate(dataDir: string, file: string): Promise<string> {
  try {
    return await readFile(file, 'utf8');
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
  }
  const code = randomBytes(CODE_BYTES).toString('base64url');
  await mkdir(dataDir, { recursive: true, mode: OWNER_ONLY.folder });
  await writeFile(file, `${code}\n`, { flag: 'wx', mode: OWNER_ONLY.file, flush: true });
  return code;
}

/** The code kept in the data folder. The first call makes both. */
export async function loadAccessCode(dataDir: string): Promise<string> {
  const file = join(dataDir, 'access-code');
  const text = await readOrCreate(dataDir, file).catch((error: unknown) => {
    throw new StartFailure(
      `The access code cannot be kept in ${dataDir} (${messageOf(error)}). Choose a writable folder with --data.`,
    );
  });
  const code = text.trim();
  if (!CODE_PATTERN.test(code)) {
    throw new StartFailure(`${file} must hold ${CODE_RULE}. Delete it to get a new access code.`);
  }
  return code;
}

export function isAuthorized(request: Pick<HonoRequest, 'header'>, code: string | undefined): boolean {
  if (code === undefined) return true;
  const offered = /^Bearer +(.+)$/i.exec(request.header('authorization') ?? '')?.[1] ?? '';
  // Digests have one length, which the constant-time comparison requires.
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(offered), digest(code));
}

export function accessCodeNeeded(): ApiFailure {
  return new ApiFailure(
    'access-code-needed',
    'This server needs its access code. Open the link that it printed when it started.',
    { 'www-authenticate': 'Bearer' },
  );
}
