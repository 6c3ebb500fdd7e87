import { isObject, isYes, listIn, objectsIn, textIn, type LooseObject } from '../loose-values';
import { cleanText, dateOf, noteOf, type ParsedNote } from './model';

/** A longer first line is a paragraph, and stays in the text. */
const LONGEST_TITLE = 200;

/** Simplenote has no title but a note's first line. */
export function splitTitle(content: string): { title: string; body: string } {
  const text = cleanText(content);
  const [opening = '', line = ''] = /^\s*(.*)(?:\n[ \t]*(?=\n|$))*\n?/.exec(text) ?? [];
  const isTitle = line.length <= LONGEST_TITLE && !/^(?:[-*+] |\d+[.)] |```|\|)/.test(line);
  return isTitle
    ? { title: line.replace(/^#{1,6} +/, ''), body: text.slice(opening.length) }
    : { title: '', body: text };
}

function noteFrom(note: LooseObject, trashed: boolean): ParsedNote {
  const systemTags = listIn(note.systemTags ?? note.systemtags);
  return noteOf({
    ...splitTitle(textIn(note.content)),
    tags: listIn(note.tags).map(textIn),
    pinned: isYes(note.pinned) || systemTags.includes('pinned'),
    trashed: trashed || isYes(note.deleted),
    created: dateOf(note.creationDate ?? note.createdate),
    updated: dateOf(note.lastModified ?? note.modificationDate ?? note.modifydate),
  });
}

/** Null for any other JSON. Early exports were a bare list. */
export function readSimplenote(value: unknown): ParsedNote[] | null {
  const notesIn = (list: unknown, trashed: boolean): ParsedNote[] =>
    objectsIn(list).map((note) => noteFrom(note, trashed));
  if (isObject(value) && (Array.isArray(value.activeNotes) || Array.isArray(value.trashedNotes))) {
    return [...notesIn(value.activeNotes, false), ...notesIn(value.trashedNotes, true)];
  }
  const [first] = listIn(value);
  const isOldExport =
    isObject(first) && 'content' in first && ('createdate' in first || 'creationDate' in first);
  return isOldExport ? notesIn(value, false) : null;
}

/** Simplenote's text files end with their tags. */
export function splitTags(text: string): { body: string; tags: string[] } {
  const match = /\n\nTags:\n {2}(\S.*)\n?$/.exec(text);
  return { body: text.slice(0, match?.index), tags: match?.[1]?.split(', ') ?? [] };
}
