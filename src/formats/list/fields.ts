// A record's fields, and the parts that they play.
import { grouped } from '../collections';
import { htmlToText } from '../html-text';
import { innerHtml } from '../xml/markup';
import { textOf } from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { isProse } from './find-records';
import type { FieldChoice, Fields } from './model';
import { dataAttributes, elementsIn, plainName } from './names';

type Pair = [name: string, value: string];

function pairsOf(element: XmlElement, outer: string): Pair[] {
  const attributes = dataAttributes(element);
  // As in `<field name="zip">`, which database dumps write.
  const namer =
    /^(?:field|column|property)$/.test(element.name) && attributes.find(([key]) => key === 'name');
  const name = outer + (namer ? namer[1] : element.tag);
  const children = isProse(element) ? [] : elementsIn(element);
  const ownText = (): string =>
    isProse(element) ? htmlToText(innerHtml(element, 'xhtml', undefined)) : textOf(element);
  const text = children.length > 0 ? '' : ownText();
  const pointer = text ? undefined : attributes.find(([key]) => /^(?:url|href|src|value)$/i.test(key));
  const others = attributes.filter((attribute) => attribute !== namer && attribute !== pointer);
  const hasOwnValue = text || pointer || others.length + children.length === 0;
  return [
    ...(hasOwnValue ? [[name, pointer?.[1] ?? text] satisfies Pair] : []),
    ...others.map(([key, value]): Pair => [`${name}.${key}`, value]),
    ...children.flatMap((child) => pairsOf(child, `${name}.`)),
  ];
}

/** A field that is repeated has one value to a line. */
export function fieldsOf(record: XmlElement): Fields {
  const children = elementsIn(record);
  const pairs = [...dataAttributes(record), ...children.flatMap((child) => pairsOf(child, ''))];
  if (children.length === 0 && textOf(record)) pairs.push([record.tag, textOf(record)]);
  return Object.fromEntries(
    [...grouped(pairs, ([name]) => name)].map(([name, same]) => [
      name,
      same.flatMap(([, value]) => value || []).join('\n'),
    ]),
  );
}

/** Empty when it is missing, even for a field named `constructor`. */
export function fieldValue(fields: Fields, name: string | undefined): string {
  return name !== undefined && Object.hasOwn(fields, name) ? (fields[name] ?? '') : '';
}

export const fieldNamesIn = (records: Fields[]): string[] => [...new Set(records.flatMap(Object.keys))];

export const LINK_FIELD = /(?:url|link|href|website|homepage)$|^(?:web|www)$/;
export const PICTURE_FIELD = /(?:img|image|picture|photo|thumbnail|thumb|logo)(?:url|link)?$/;

export interface Roles extends Record<
  'title' | 'id' | 'status' | 'section' | 'link' | 'picture',
  string | undefined
> {
  /** What a row shows under its title, the most telling first. */
  details: string[];
}

const DETAILS = [/^product(?:name)?$/, /^(?:(?:current|sale|deal)?price)/, /^(?:location|city)$/];
const PARTS_OF_ADDRESS = /^(?:state|zip|zipcode|postcode|postalcode|country)$/;

/** Goes by names wherever it can, so that the choice stays the same while the records come and go. */
export function rolesOf(records: Fields[], recordTag: string, choice: FieldChoice): Roles {
  const allNames = fieldNamesIn(records);
  const names = allNames.filter((name) => records.some((each) => fieldValue(each, name)));
  const plain = new Map(names.map((name) => [name, plainName(name)]));
  const own = plainName(recordTag);
  const like = (pattern: RegExp): string[] => names.filter((name) => pattern.test(plain.get(name) ?? ''));
  const named = (...wanted: string[]): string | undefined =>
    wanted.flatMap((each) => names.filter((name) => [each, own + each].includes(plain.get(name) ?? '')))[0];
  const chosen = (name: string | null | undefined): string | undefined => names.find((each) => each === name);
  const isUnique = (name: string): boolean =>
    new Set(records.map((each) => fieldValue(each, name))).size === records.length;

  const id =
    chosen(choice.idField) ??
    named('id', 'guid', 'uuid', 'sku', 'isbn', 'ref', 'reference') ??
    [named('key', 'code', 'number', 'no'), ...names.filter((name) => /(?:[_-]id|I[Dd])$/.test(name))].find(
      (name) => name && isUnique(name),
    );
  // A status counts even while it is empty, since a mark fills it. Beside an address, `state` is a part of it.
  const status =
    named('status') ??
    allNames.find((name) => plainName(name) === 'status') ??
    (like(/address|street|city|zip/).length > 0 ? undefined : named('state'));
  const pictures = like(PICTURE_FIELD);
  const links = like(LINK_FIELD).filter((name) => !pictures.includes(name));
  const texts = names.filter((name) => ![id, status, ...pictures, ...links].includes(name));
  const title =
    chosen(choice.titleField) ??
    named('title', 'name', 'customer', 'subject', 'label', '') ??
    texts.find((name) => /(?:name|title)$/i.test(name)) ??
    texts.find((name) => records.some((each) => /\p{L}{2}/u.test(fieldValue(each, name)))) ??
    id ??
    names[0];
  const section = named('section', 'category', 'group');
  const details = [...new Set([...DETAILS.flatMap((pattern) => like(pattern).slice(0, 1)), ...texts])].filter(
    (name) => name !== title && name !== section && !PARTS_OF_ADDRESS.test(plain.get(name) ?? ''),
  );
  return {
    title,
    id,
    status,
    section,
    link: named('link', 'url') ?? links[0],
    picture: pictures[0],
    details,
  };
}
