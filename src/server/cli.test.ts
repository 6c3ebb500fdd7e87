import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, statSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { version } from '../../package.json';
import { ensureBuilt, SERVER } from '../tooling/build.js';
import { ROOT } from '../tooling/process.js';
import { POSTGRES_URL, pushFrames, scratchPostgresUrl, TestDevice } from './sync/testing';
import { scratchFolder, startPublisher } from './testing';

vi.setConfig({ testTimeout: 30_000 });
beforeAll(() => ensureBuilt([SERVER]), 120_000);

/** Runs the built server from a folder laid out like the installed package. */
function launch(...args: string[]) {
  const home = scratchFolder({ 'package.json': '{"type":"module"}', 'app/index.html': 'shell' });
  cpSync(join(ROOT, 'dist/server'), join(home, 'server'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(home, 'node_modules'), 'junction');
  const child = spawn(process.execPath, [join(home, 'server/cli.js'), '--port', '0', ...args]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const exitCode = once(child, 'exit').then(([code]) => code);
  return { child, exitCode };
}

async function serve(...args: string[]) {
  const { child, exitCode } = launch(...args);
  const printed = String((await once(child.stdout, 'data'))[0]);
  const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)![0];
  const relay = (target: string, headers = {}) => fetch(`${url}api/relay?url=${target}`, { headers });
  const device = new TestDevice(fetch, undefined, url);
  return { child, exitCode, printed, url, relay, device };
}

async function finish(...args: string[]) {
  const { child, exitCode } = launch(...args);
  const [stdout, stderr, code] = await Promise.all([text(child.stdout), text(child.stderr), exitCode]);
  return { stdout, stderr, code };
}

const refusal = (cause: string) => ({ code: 1, stdout: '', stderr: expect.stringContaining(cause) });

test('by default it serves without a code, keeps no files and refuses private feeds', async () => {
  const dataDir = join(scratchFolder(), 'data');
  const publisher = await startPublisher((_, response) => response.end());
  const { child, exitCode, printed, url, relay } = await serve('--data', dataDir);
  expect(printed).toBe(`Commonplace is running at ${url}\n`);
  expect(await (await fetch(url)).text()).toBe('shell');
  expect((await (await relay(publisher.origin)).json()).error.code).toBe('private-address');
  expect(existsSync(dataDir)).toBe(false);
  child.kill('SIGINT');
  expect(await exitCode).toBe(0);
});

test('SIGTERM stops it cleanly while a fetch hangs', async () => {
  const { child, exitCode, relay } = await serve('--allow-private-feeds');
  const publisher = await startPublisher(() => child.kill('SIGTERM'));
  await expect(relay(publisher.origin)).rejects.toThrow('fetch failed');
  expect(await exitCode).toBe(0);
});

test('--public-url makes a private access code once and then asks for it', async () => {
  const dataDir = join(scratchFolder(), 'new/data');
  const flags = ['--data', dataDir, '--public-url', 'https://a.example/notes', '--allow-private-feeds'];
  const code = /https:\/\/a\.example\/notes\/#access=(\S{22})\n/.exec((await serve(...flags)).printed)![1];
  expect(statSync(dataDir).mode & 0o777).toBe(0o700);
  expect(statSync(join(dataDir, 'access-code')).mode & 0o777).toBe(0o600);

  const publisher = await startPublisher((_, response) => response.end('feed'));
  const { relay } = await serve(...flags);
  expect((await relay(publisher.origin)).status).toBe(401);
  expect(await (await relay(publisher.origin, { authorization: `Bearer ${code}` })).text()).toBe('feed');
});

test('names a data folder that it cannot use', async () => {
  const folder = scratchFolder({ file: '', 'access-code': 'short' });
  const shared = ['--host', 'localhost', '--data'];
  expect(await finish(...shared, join(folder, 'file/data'))).toEqual(refusal('writable folder with --data'));
  expect(await finish(...shared, folder)).toEqual(refusal('Delete it to get a new access code'));
});

test('names a port in use and a bad flag', async () => {
  const { port } = await startPublisher(() => {});
  expect(await finish('--port', String(port))).toEqual(refusal(`Port ${port} is already in use`));
  expect(await finish('--prot')).toEqual(refusal("Unknown option '--prot'"));
});

test('prints its version and its help', async () => {
  expect(await finish('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  expect(await finish('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('--public-url') });
});

test('keeps what it acknowledged through SIGKILL, and finishes a push through SIGTERM', async () => {
  const flags = ['--data', join(scratchFolder(), 'data')];
  const killed = await serve(...flags);
  await (await killed.device.vault('PUT')).push(['a', 'acknowledged']);
  killed.child.kill('SIGKILL');
  await killed.exitCode;
  expect(statSync(join(flags[1]!, 'sync.db')).mode & 0o777).toBe(0o600);

  const { child, exitCode, url } = await serve(...flags);
  const headers = { 'vault-token': killed.device.token, expect: '100-continue' };
  const push = request(`${url}api/sync/v1/records`, { method: 'POST', headers });
  await once(push, 'continue');
  child.kill('SIGTERM');
  await vi.waitFor(() => expect(fetch(url)).rejects.toThrow('fetch failed'), 20_000);
  const [reply] = await once(push.end(pushFrames(killed.device.head, [['b', 'in flight']])), 'response');
  expect([reply.statusCode, await exitCode]).toEqual([200, 0]);

  const device = killed.device.twin(fetch, (await serve(...flags)).url);
  expect((await device.pull()).bodies).toEqual(['acknowledged', 'in flight']);
});

test('names a database that it cannot use, but never the password', async () => {
  const { port, stop } = await startPublisher(() => {});
  stop();
  const result = await finish('--database-url', `postgres://me:secret@127.0.0.1:${port}/notes`);
  expect(result).toEqual(refusal('The PostgreSQL database cannot be used: connect ECONNREFUSED'));
  expect(result.stderr).not.toContain('secret');
  const damaged = scratchFolder({ 'sync.db': 'some other file' });
  expect(await finish('--data', damaged)).toEqual(refusal('sync.db cannot be used: file is not a database'));
});

test.skipIf(!POSTGRES_URL)(
  'two servers share a PostgreSQL and an access code, and keep no files',
  async () => {
    vi.stubEnv('COMMONPLACE_ACCESS_CODE', 'one-code-for-both');
    onTestFinished(() => void vi.unstubAllEnvs());
    const dataDir = join(scratchFolder(), 'data');
    const flags = ['--data', dataDir, '--database-url', await scratchPostgresUrl()];
    const [first, second] = await Promise.all([serve(...flags), serve(...flags)]);
    await expect(first.device.vault('PUT')).rejects.toMatchObject({ code: 'access-code-needed' });
    first.device.headers = second.device.headers = { authorization: 'Bearer one-code-for-both' };
    await second.device.vault('PUT');
    await (await first.device.vault('PUT')).push(['a', 'shared']);
    expect((await first.device.twin(fetch, second.url).pull()).bodies).toEqual(['shared']);
    first.child.kill('SIGTERM');
    expect([await first.exitCode, existsSync(dataDir)]).toEqual([0, false]);
  },
);
