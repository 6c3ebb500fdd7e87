import * as Y from 'yjs';

/** Whether applying `update` would delete a character of `text` from `from` to `to`, or insert after one. */
export function reaches(update: Uint8Array, text: Y.Text, from: number, to: number): boolean {
  const { doc } = text;
  if (!doc) return false;
  const isKnown = ({ client, clock }: Y.ID): boolean => clock < Y.getState(doc.store, client);
  const indexOf = (id: Y.ID): number => {
    const found = Y.createAbsolutePositionFromRelativePosition(
      Y.createRelativePositionFromJSON({ item: id }),
      doc,
      false,
    );
    return found?.type === text ? found.index : NaN;
  };
  const { structs, ds } = Y.decodeUpdate(Y.diffUpdate(update, Y.encodeStateVector(doc)));

  const insertsThere = structs.some((struct) => {
    if (!(struct instanceof Y.Item)) return false;
    if (struct.origin) return indexOf(struct.origin) >= from && indexOf(struct.origin) < to;
    // With nothing to its left it goes at the very start, which counts as after index -1.
    return from < 0 && (!struct.rightOrigin || indexOf(struct.rightOrigin) >= 0);
  });
  const deletesThere = [...ds.clients].some(([client, runs]) =>
    runs.some(({ clock, len }) => {
      const [first, last] = [
        Y.createID(client, clock),
        Y.createID(client, Math.min(clock + len, Y.getState(doc.store, client)) - 1),
      ];
      if (!isKnown(first) || !hasLiveItem(doc, first, last)) return false;
      return !(indexOf(last) < from || indexOf(first) >= to);
    }),
  );
  return insertsThere || deletesThere;
}

function hasLiveItem(doc: Y.Doc, first: Y.ID, last: Y.ID): boolean {
  for (let { clock } = first; clock <= last.clock;) {
    const item = Y.getItem(doc.store, Y.createID(first.client, clock));
    if (!item.deleted) return true;
    clock = item.id.clock + item.length;
  }
  return false;
}
