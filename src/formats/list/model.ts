import type { ParsedFeed, ParsedItem } from '../model';

/** By name as written, in the publisher's order. Nested names are joined with a dot. */
export type Fields = Record<string, string>;

export interface ListEntry extends ParsedItem {
  section: string | null;
  fields: Fields;
  /** What a row shows under the title. */
  lines: string[];
  /** Of a record, in the publisher's word. */
  status: string | null;
  /** Set when the link opens another list: the title to show there. */
  subListTitle: string | null;
}

/** The fields that name and identify a record. Null leaves one to be chosen from the list. */
export interface FieldChoice {
  titleField?: string | null;
  idField?: string | null;
}

export interface ParsedList extends Omit<ParsedFeed, 'kind' | 'items'> {
  kind: 'item-list' | 'record-list';
  items: ListEntry[];
  /** To be fetched each time it is shown. */
  reload: boolean;
  /** Takes the reader's coordinates, if the reader agrees. */
  locate: boolean;
}

export const isList = (document: ParsedFeed | ParsedList): document is ParsedList => 'reload' in document;
