import type { ListKey } from '../../store/list-keys';
import { listIds, readRows } from '../../store/lists';
import { FACT_LISTS, nameKey, ROW_LISTS } from '../../store/note-lists';
import type { NoteFacts } from '../../store/note-schema';
import { readNote } from '../../store/notes';
import { findLinks, namesMeantBy } from '../markdown/scan';
import { NoteDoc } from '../model/note-doc';
import type { NoteName } from './names';

/** The note that a link leads to: the one with that name, or else the one that used to have it. */
export async function resolveLink(link: string): Promise<string | undefined> {
  for (const name of namesMeantBy(link)) {
    const [current] = await listIds('notes', ROW_LISTS.named(name), 1);
    const id = current ?? (await listIds('noteFacts', FACT_LISTS.formerlyNamed(name), 1))[0];
    if (id) return id;
  }
  return undefined;
}

const isLinkWithHeading = ([list]: ListKey): boolean =>
  list.startsWith(FACT_LISTS.linkingTo('')) && list.includes('#');

/** `[[Meeting #2]]` is filed under "Meeting" too, though it leads there only while no note has the whole name. */
async function leadsTo(id: string, names: string[], source: NoteFacts): Promise<boolean> {
  if (!source.lists.some(isLinkWithHeading)) return true;
  const keys = new Set(names.map(nameKey));
  const body = new NoteDoc().apply((await readNote(source.id)).updates).body.toJSON();
  for (const link of new Set(findLinks(body).map(({ text }) => text))) {
    const mayLead = namesMeantBy(link).some((name) => keys.has(nameKey(name)));
    if (mayLead && (await resolveLink(link)) === id) return true;
  }
  return false;
}

/** The notes that link to one, under any of the names that lead to it. */
export async function readBacklinks(id: string, names: string[]): Promise<NoteName[]> {
  const filed = await Promise.all(
    names.map(async (name) =>
      (await resolveLink(name)) === id ? listIds('noteFacts', FACT_LISTS.linkingTo(name)) : [],
    ),
  );
  const sources: NoteName[] = [];
  for (const source of await readRows('noteFacts', [...new Set(filed.flat())])) {
    if (source.id !== id && (await leadsTo(id, names, source))) sources.push(source);
  }
  return sources;
}
