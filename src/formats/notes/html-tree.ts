import type { Element, ElementContent } from 'hast';
import { Parser } from 'htmlparser2';
import { checkDepth } from '../limits';

export const isTag = (node: ElementContent | undefined): node is Element => node?.type === 'element';

export function tag(
  tagName: string,
  children: ElementContent[] = [],
  properties: Element['properties'] = {},
): Element {
  return { type: 'element', tagName, properties, children };
}

/** Attributes keep their written names. Evernote's markup is XML, so any element may close itself. */
export function parseHtml(html: string): Element {
  const top = tag('div');
  const open = [top];
  const add = (node: ElementContent): unknown => open.at(-1)?.children.push(node);
  const ontext = (value: string): void => {
    const last = open.at(-1)?.children.at(-1);
    if (last?.type === 'text') last.value += value;
    else add({ type: 'text', value });
  };
  const onopentag = (name: string, attributes: Record<string, string>): void => {
    const element = tag(name, [], attributes);
    add(element);
    checkDepth(open.push(element));
  };
  new Parser(
    { ontext, onopentag, onclosetag: () => open.pop() },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  ).end(html);
  return top;
}

export const attribute = (element: Element, name: string): string => String(element.properties[name] ?? '');
export const hasClass = (element: Element, name: string): boolean =>
  attribute(element, 'class').split(/\s+/).includes(name);

/** The outermost elements inside `parent` that pass the test. */
export function findAll(parent: Element | undefined, test: (element: Element) => boolean): Element[] {
  return (parent?.children ?? [])
    .filter(isTag)
    .flatMap((child) => (test(child) ? [child] : findAll(child, test)));
}

/** The text as it was typed: spaces are kept, and breaks and blocks end lines. */
export function typedText(parent: Element | undefined): string {
  let text = '';
  const endLine = (): void => void (text += text === '' || text.endsWith('\n') ? '' : '\n');
  const walk = (node: ElementContent): void => {
    if (node.type === 'text') text += node.value;
    if (!isTag(node) || /^(?:script|style)$/.test(node.tagName)) return;
    if (node.tagName === 'br') text += '\n';
    const isBlock = /^(?:div|p|li|tr|h\d)$/.test(node.tagName);
    if (isBlock) endLine();
    node.children.forEach(walk);
    if (isBlock) endLine();
  };
  parent?.children.forEach(walk);
  return text;
}
