import 'fake-indexeddb/auto';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { readFrames, writeFrames } from '../../src/formats/frames';
import { Vault } from '../../src/sync/vault';
import { loadApp, type App, type Device } from './device';
import { wordsIn } from './user';
import { CONTEXT, World } from './world';

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const SEEDS = Number(process.env.SEEDS ?? 8);
const STEPS = 200;

const apps: App[] = [];
let world: World;

beforeAll(async () => {
  // Devices share this process, and must not hear each other as the tabs of one browser do.
  vi.stubGlobal(
    'BroadcastChannel',
    class extends EventTarget {
      postMessage() {}
    },
  );
  while (apps.length < 5) apps.push(await loadApp());
});

afterEach(async () => {
  vi.restoreAllMocks();
  await world.server.dispose();
});

async function pairOfDevices() {
  world = new World(0, apps.slice(0, 2));
  await world.pair();
  await world.calmDown();
  return world.devices as [Device, Device];
}

const type = ({ app }: Device, id: string, text: string) =>
  app.changeNote(id, (note) => note.body.insert(note.body.length, text));
const bodies = async (device: Device) => (await device.notes()).map(({ body }) => body);
const vaultOf = async ({ app }: Device) =>
  Vault.open((await app.readSyncState())!.secret, (path, init) => world.server.handle(path, init));

test.each(Array.from({ length: SEEDS }, (_, index) => FIRST_SEED + index))(
  'five devices end equal and lose nothing, seed %i',
  async (seed) => {
    world = new World(seed, apps);
    await world.pair();
    await world.runAmok(STEPS);
    await world.calmDown();
    // Attachments go in the sweep after their note. No time passes, so this erases no more notes.
    for (const { app } of world.devices) await app.settleNotes().then(() => app.sweepAttachments());
    await world.calmDown();

    const [library, ...others] = await Promise.all(world.devices.map((device) => device.library()));
    for (const other of others) expect(other).toEqual(library);
    for (const { app } of world.devices) {
      expect([await app.countOutbox(), await app.readSyncState()]).toMatchObject([
        0,
        { damaged: 0, fault: null },
      ]);
    }

    const { typed, deleted, trashed, trashedNotes, attached } = world.user;
    const found = library!.notes.flatMap(({ id, shelf, title, body }) =>
      wordsIn(title + body).map((word) => ({ word, id, shelf })),
    );
    expect(typed.size).toBeGreaterThan(5);
    for (const [word, id] of typed) {
      const places = found.filter((place) => place.word === word);
      if (!deleted.has(word) && !trashed.has(word)) expect(places).toEqual([{ word, id, shelf: 'notes' }]);
      else expect(places.length, word).toBeLessThanOrEqual(trashedNotes.has(id) ? 1 : 0);
    }
    const kept = [...attached].filter(([, noteId]) => !trashedNotes.has(noteId));
    expect(library!.attachments).toEqual(
      expect.arrayContaining(kept.map(([id]) => [id, `The bytes of ${id}`])),
    );
  },
);

test('an idle round is one request, and an edit to a long note sends little more than the edit', async () => {
  const [phone, laptop] = await pairOfDevices();
  await type(phone, 'long', 'word '.repeat(200_000));
  await world.calmDown();
  const handle = vi.spyOn(world.server, 'handle');
  await world.sync(phone);
  expect(handle).toHaveBeenCalledOnce();
  await type(phone, 'long', 'The end');
  await world.sync(phone, true);
  const { body, keepalive } = handle.mock.lastCall![1];
  expect([(body as Uint8Array).length < 500, keepalive]).toEqual([true, true]);
  await world.sync(laptop);
  expect((await bodies(laptop))[0]?.slice(-12)).toBe('word The end');
});

test('an edit brings back, whole, a note that was erased meanwhile', async () => {
  const [phone, laptop] = await pairOfDevices();
  for (const id of ['edited', 'left']) await type(phone, id, 'Old words');
  await world.calmDown();
  for (const id of ['edited', 'left'])
    await phone.app.changeNote(id, (note) => note.delete({ forGood: true }));
  await phone.app.tidyNotes();
  vi.mocked(Date.now).mockReturnValue(Date.now() + 3_600_000);
  await phone.app.tidyNotes();
  expect(await bodies(phone)).toEqual([]);
  await type(laptop, 'edited', ' and new');
  await world.calmDown();
  expect([await bodies(phone), await bodies(laptop)]).toEqual([['Old words and new'], ['Old words and new']]);
});

test('a damaged, moved or unsound record is reported and blocks no other, and sending again mends it', async () => {
  const [phone, laptop] = await pairOfDevices();
  for (const id of ['a', 'b', 'c']) await type(phone, id, `Note ${id}`);
  const handle = world.server.handle.bind(world.server);
  vi.spyOn(world.server, 'handle').mockImplementationOnce((path, init) => {
    const {
      head,
      bodies: [first, , third],
    } = readFrames(init.body as Uint8Array<ArrayBuffer>);
    return handle(path, {
      ...init,
      body: writeFrames(head, [first!.map((byte, index) => byte ^ Number(index === 20)), third!, third!]),
    });
  });
  await world.sync(phone, true);
  const vault = await vaultOf(phone);
  const id = await vault.keys.opaqueId('note', 'a');
  const sealed = [
    await vault.keys.seal(id, { kind: 'note', id: 'a', value: { form: 'whole', edited: 1 } }, [
      new Uint8Array([9, 9, 9]),
    ]),
    await vault.keys.seal('future', { kind: 'a kind from a newer release', id: 'x', value: 1 }, []),
  ];
  await vault.push(
    {
      checkpoint: await vault.find({ orMake: false }),
      records: [id, 'future'].map((each) => ({ id: each, replacesUpTo: 0 })),
    },
    sealed,
  );

  await world.sync(laptop);
  expect(await bodies(laptop)).toEqual(['Note c']);
  expect(await laptop.app.readSyncState()).toMatchObject({ damaged: 3, fault: null });
  for (const device of [phone, laptop]) {
    await world.engineOf(device).startOver();
    await world.sync(device);
  }
  expect(await bodies(laptop)).toEqual(['Note a', 'Note b', 'Note c']);
  expect(await laptop.app.readSyncState()).toMatchObject({ damaged: 0 });
});

test('changing the key keeps what a lost device had sent, and shuts it out without emptying it', async () => {
  const [lost, laptop] = await pairOfDevices();
  await type(lost, 'before', 'Sent in time');
  await world.sync(lost);
  expect(await world.engineOf(laptop).changeKey(CONTEXT)).toBeNull();
  await type(laptop, 'after', 'Secret');
  await world.sync(laptop);
  expect(await world.sync(lost)).toBe('vault-closed');
  expect([await bodies(lost), await bodies(laptop)]).toEqual([['Sent in time'], ['Secret', 'Sent in time']]);
});

test('an attachment of several pieces arrives whole', async () => {
  const [phone, laptop] = await pairOfDevices();
  const bytes = Buffer.alloc(2_500_000, 'Not a multiple of the piece size.');
  await phone.app.addAttachment({
    id: 'file',
    noteId: 'note',
    name: 'scan.pdf',
    blob: new Blob([bytes], { type: 'application/pdf' }),
  });
  await world.calmDown();
  const { name, blob } = (await laptop.app.readAttachment('file'))!;
  expect([name, blob.type, bytes.equals(Buffer.from(await blob.arrayBuffer()))]).toEqual([
    'scan.pdf',
    'application/pdf',
    true,
  ]);
});

const attach = ({ app }: Device, id: string, bytes: number) =>
  app.addAttachment({ id, noteId: `note-${id}`, name: id, blob: new Blob([Buffer.alloc(bytes)]) });
const attachmentIds = async ({ app }: Device) => (await app.readAllAttachments()).map(({ id }) => id);

test('erasing an attachment makes room in a full vault, even for one that is ahead of it in the outbox', async () => {
  const [phone, laptop] = await pairOfDevices();
  await world.server.limitVaults(3_000_000);
  await type(phone, 'note-old', 'Has the old file');
  await attach(phone, 'old', 2_000_000);
  await world.sync(phone);
  await world.sync(laptop);
  await attach(phone, 'new', 2_000_000);
  expect([await world.sync(phone), await world.sync(phone)]).toEqual(['vault-full', 'vault-full']);

  await phone.app.changeNote('note-old', (note) => note.delete({ forGood: true }));
  await phone.app.tidyNotes();
  vi.mocked(Date.now).mockReturnValue(Date.now() + 3_600_000);
  await phone.app.tidyNotes();
  expect([await world.sync(phone), await phone.app.countOutbox()]).toEqual([null, 0]);
  expect([await world.sync(laptop), await attachmentIds(laptop)]).toEqual([null, ['new']]);
});

test('a pull that erases one attachment leaves another, whose heir is on a later page', async () => {
  const [phone, laptop] = await pairOfDevices();
  for (const id of ['erased', 'passed']) {
    await type(phone, `note-${id}`, `attachment:${id}`);
    await attach(phone, id, 10);
  }
  await world.calmDown();
  await type(phone, 'heir', 'attachment:passed ');
  for (const id of ['erased', 'passed'])
    await phone.app.changeNote(`note-${id}`, (note) => note.delete({ forGood: true }));
  await phone.app.tidyNotes();
  vi.mocked(Date.now).mockReturnValue(Date.now() + 3_600_000);
  await phone.app.tidyNotes();
  await world.sync(phone);
  await attach(phone, 'large', 5_000_000);
  await world.sync(phone);
  await type(phone, 'heir', 'edited');
  await world.sync(phone);
  await world.sync(laptop);
  expect(await attachmentIds(laptop)).toEqual(['large', 'passed']);
});

test('an attachment that cannot be read is reported, holds up nothing, and goes when it can be', async () => {
  const [phone, laptop] = await pairOfDevices();
  await type(phone, 'note', 'Typed');
  await attach(phone, 'lost', 10);
  await attach(phone, 'sound', 20);
  const reading = vi.spyOn(Blob.prototype, 'arrayBuffer').mockImplementation(function (this: Blob) {
    if (this.size === 10) return Promise.reject(new DOMException('The file is gone.', 'NotFoundError'));
    return new Response(this).arrayBuffer();
  });
  expect(await world.sync(phone)).toBe('unreadable-file');
  await world.sync(laptop);
  expect([await bodies(laptop), await attachmentIds(laptop)]).toEqual([['Typed'], ['sound']]);
  reading.mockRestore();
  await world.calmDown();
  expect(await attachmentIds(laptop)).toEqual(['lost', 'sound']);
});
