import { acknowledge, countOutbox, readOutbox, type OutboxEntry } from '../store/outbox';
import { RECORD_KINDS, type Receipt, type RecordKind, type SyncFault } from '../store/sync-schema';
import { MAX_RECORD_BYTES, type Push } from './protocol';
import { HANDLERS } from './records/handlers';
import { UnreadableFile } from './records/record';
import type { Session } from './session';
import { SyncError } from './vault';

const RECORDS_PER_PUSH = 500;
/** Under the 1 MB at which proxies often refuse a body. */
const PUSH_BYTES = 900_000;
/** The first push is small enough to outlive its page, and holds what was typed. */
const FIRST_PUSH_BYTES = 48_000;
/** Roughly what a record adds to a request's head. */
const HEAD_BYTES = 70;

interface Prepared extends OutboxEntry {
  kind: RecordKind;
  /** Absent when there turned out to be nothing to send. */
  sealed?: { record: Push['records'][number]; body: Uint8Array };
  receipt?: Receipt;
  /** Why it has to stay in the outbox. */
  fault?: SyncFault;
}

type Choice = (kind: RecordKind, id: string) => Promise<boolean> | boolean;

async function prepare({ vault, state }: Session, kind: RecordKind, entry: OutboxEntry): Promise<Prepared> {
  // The cursor is taken before the record is read, so the record holds everything that it claims to replace.
  const { cursor } = state;
  const outgoing = await HANDLERS[kind].read(entry.id, { mayBePartial: true });
  if (!outgoing) return { ...entry, kind };
  const { id, value, bytes, isPartial, receipt } = outgoing;
  const opaqueId = await vault.keys.opaqueId(kind, id);
  const body = await vault.keys.seal(opaqueId, { kind, id, value }, bytes ? [bytes] : []);
  if (body.length + HEAD_BYTES > MAX_RECORD_BYTES) return { ...entry, kind, fault: 'request-too-large' };
  return {
    ...entry,
    kind,
    receipt,
    sealed: { record: { id: opaqueId, replacesUpTo: isPartial ? 0 : cursor }, body },
  };
}

/** Goes through the outbox once. What changes meanwhile waits for the next time. */
async function* preparedRecords(session: Session, isChosen: Choice): AsyncGenerator<Prepared> {
  const prepareIfChosen = async (kind: RecordKind, entry: OutboxEntry): Promise<Prepared[]> => {
    try {
      return (await isChosen(kind, entry.id)) ? [await prepare(session, kind, entry)] : [];
    } catch (error) {
      if (error instanceof UnreadableFile) return [{ ...entry, kind, fault: 'unreadable-file' }];
      throw error;
    }
  };
  for (const kind of RECORD_KINDS) {
    const atOnce = kind === 'piece' ? 2 : 100;
    let entries = await readOutbox(kind, '', atOnce);
    for (let last = entries.at(-1); last; last = entries.at(-1)) {
      yield* (await Promise.all(entries.map((entry) => prepareIfChosen(kind, entry)))).flat();
      entries = await readOutbox(kind, last.id, atOnce);
    }
  }
}

async function send(session: Session, batch: Prepared[]): Promise<void> {
  const { checkpoint } = session.state;
  const sealed = batch.flatMap((prepared) => prepared.sealed ?? []);
  const { after, head } =
    sealed.length === 0
      ? { after: checkpoint.seq, head: checkpoint }
      : await session.vault.push(
          { checkpoint, records: sealed.map(({ record }) => record) },
          sealed.map(({ body }) => body),
        );
  await session.advance(
    head,
    // When no other device wrote in between, there is no need to pull these back.
    ({ cursor }) => ({ cursor: cursor === after ? head.seq : cursor }),
    (transaction) =>
      Promise.all(
        batch.map(({ kind, id, revision, receipt }) =>
          acknowledge(transaction, [kind, id], revision, receipt),
        ),
      ),
  );
  session.moved += sealed.length;
}

/** A record that cannot be sent stays in the outbox, holds up no other, and is reported at the end. */
async function pushChosen(session: Session, isChosen: Choice = () => true): Promise<void> {
  const total = await countOutbox();
  if (total === 0) return;
  let batch: Prepared[] = [];
  let room = FIRST_PUSH_BYTES;
  let done = 0;
  let fault: SyncFault | undefined;
  for await (const prepared of preparedRecords(session, isChosen)) {
    fault ??= prepared.fault;
    if (prepared.fault) continue;
    const size = (prepared.sealed?.body.length ?? 0) + HEAD_BYTES;
    if (batch.length === RECORDS_PER_PUSH || (size > room && batch.length > 0)) {
      await send(session, batch);
      done += batch.length;
      session.context.onProgress({ done, total: Math.max(total, done) });
      [batch, room] = [[], PUSH_BYTES];
    }
    batch.push(prepared);
    room -= size;
  }
  if (batch.length > 0) await send(session, batch);
  if (fault) throw new SyncError(fault);
}

/** Sends the outbox. If the vault is full, what has been erased goes first, since that may make room for the rest. */
export async function push(session: Session): Promise<void> {
  try {
    await pushChosen(session);
  } catch (error) {
    if (!(error instanceof SyncError && error.fault === 'vault-full')) throw error;
    const { moved } = session;
    await pushChosen(session, (kind, id) => HANDLERS[kind].isErased?.(id) ?? false);
    if (session.moved === moved) throw error;
    await pushChosen(session);
  }
}
