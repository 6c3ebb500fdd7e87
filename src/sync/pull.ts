import { inBatches } from '../formats/collections';
import { RECORD_KINDS } from '../store/sync-schema';
import type { VaultKeys } from './keys';
import { isKnownKind, mergeRecords } from './records/handlers';
import type { LibraryRecord } from './records/record';
import type { Session } from './session';

type Opened = LibraryRecord & { kind: string };

/** A transaction holds up the saving of keystrokes for as long as it runs. */
const RECORDS_PER_MERGE = 250;

async function open(
  keys: VaultKeys,
  opaqueId: string,
  sealed?: Uint8Array<ArrayBuffer>,
): Promise<Opened | null> {
  try {
    const { head, bodies } = await keys.open(opaqueId, sealed ?? new Uint8Array());
    return { ...(head as Opened), bytes: bodies[0] };
  } catch {
    return null;
  }
}

/** Resolves with how many records were not sound. */
async function mergePage(records: Opened[]): Promise<number> {
  let unsound = 0;
  for (const kind of RECORD_KINDS) {
    const ofKind = records.filter((record) => record.kind === kind);
    for (const batch of inBatches(ofKind, RECORDS_PER_MERGE))
      unsound += (await mergeRecords(kind, batch)).length;
  }
  return unsound;
}

/** Merges what is new on the server, a page at a time. The cursor moves only past what is stored. */
export async function pull(session: Session): Promise<void> {
  const { vault, context } = session;
  const start = session.state.cursor;
  for (;;) {
    const { cursor: after, checkpoint } = session.state;
    const { records, bodies, cursor, head } = await vault.pull({ after, ...checkpoint });
    if (cursor === after) return;
    const opened = await Promise.all(records.map(({ id }, index) => open(vault.keys, id, bodies[index])));
    const readable = opened.filter((record) => record !== null);
    const damaged = opened.length - readable.length + (await mergePage(readable));
    const unknownKinds = readable.map(({ kind }) => kind).filter((kind) => !isKnownKind(kind));
    await session.advance(head, (state) => ({
      cursor,
      damaged: state.damaged + damaged,
      unknownKinds: [...new Set([...state.unknownKinds, ...unknownKinds])],
    }));
    session.moved += records.length;
    if (cursor >= head.seq) return;
    context.onProgress({ done: cursor - start, total: head.seq - start });
  }
}
