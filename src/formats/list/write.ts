import { escapeAttribute, escapeText } from '../html-syntax';
import { identify } from '../identify';
import type { Source } from '../model';
import { FormatError } from '../problem';
import { isElement } from '../xml/query';
import type { XmlElement } from '../xml/tree';
import { fieldsOf, rolesOf } from './fields';
import { findRecords } from './find-records';
import { elementsIn } from './names';
import { listRoot, listXmlIn } from './root';

// oxlint-disable-next-line no-control-regex
const NOT_IN_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]/g;

function xmlOf({ tag, attributes, children }: XmlElement): string {
  const quoted = (value: string): string => escapeAttribute(value).replaceAll('\n', '&#10;');
  const start = [tag, ...[...attributes].map(([name, value]) => `${name}="${quoted(value)}"`)].join(' ');
  const inner = children.map((node) => (isElement(node) ? xmlOf(node) : escapeText(node))).join('');
  return inner ? `<${start}>${inner}</${tag}>` : `<${start}/>`;
}

/** Where the record has the field, or else in the way that it holds its other fields. */
function setField(record: XmlElement, name: string, value: string): void {
  const children = elementsIn(record);
  const child = children.find((each) => each.tag === name || each.attributes.get('name') === name);
  const holder = child ?? record;
  const attribute = child ? 'value' : name;
  if (holder.attributes.has(attribute) || children.length === 0) {
    holder.attributes = new Map(holder.attributes).set(attribute, value);
  } else if (child) {
    child.children = [value];
  } else {
    record.children.push({
      ...record,
      name,
      tag: name,
      attributes: new Map(),
      children: [value],
      parent: record,
    });
  }
}

/** A record list in the shape that it came in, as well-formed UTF-8, with new statuses by the records' positions. */
export function writeRecordList(source: Source, statuses: ReadonlyMap<number, string>): string {
  const { kind, text } = identify(source);
  const root = listRoot(listXmlIn(text) ?? '');
  const records = root && findRecords(root)?.map(({ element }) => element);
  if (!root || !records) throw new FormatError({ code: 'not-a-list', found: kind });
  const { status = 'status' } = rolesOf(records.map(fieldsOf), records[0]?.tag ?? '', {});
  for (const [position, record] of records.entries()) {
    const value = statuses.get(position);
    if (value !== undefined) setField(record, status, value);
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${xmlOf(root).replace(NOT_IN_XML, '')}\n`;
}
