// HTML to the Markdown of our notes, in which a new line stays a new line.
import type { Element } from 'hast';
import { defaultHandlers, toMdast, type Handle } from 'hast-util-to-mdast';
import type { Link, Nodes, Paragraph, Parents, PhrasingContent, RootContent, Text } from 'mdast';
import { gfmStrikethroughToMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableToMarkdown } from 'mdast-util-gfm-table';
import { gfmTaskListItemToMarkdown } from 'mdast-util-gfm-task-list-item';
import { defaultHandlers as writers, toMarkdown, type Options } from 'mdast-util-to-markdown';
import { attribute, tag } from './html-tree';

declare module 'mdast' {
  interface Data {
    /** Text that is Markdown already. */
    isVerbatim?: boolean;
    /** A paragraph with a blank line after it. Any other is only a line. */
    standsApart?: boolean;
  }
}

const BOX = /^(?:- )?\[[ x]\] $/;

/** An element whose Markdown is given. */
export const verbatim = (markdown: string): Element => tag('img', [], { markdown });
export const checkbox = (isTicked: boolean): Element => verbatim(isTicked ? '[x] ' : '[ ] ');

const isBox = (node: Nodes | undefined): node is Text =>
  node?.type === 'text' && !!node.data?.isVerbatim && BOX.test(node.value);
const isBlankLine = (node: Nodes | undefined): boolean =>
  node?.type === 'paragraph' &&
  node.children.every((child) => child.type === 'break' || (child.type === 'text' && !child.value.trim()));

/** A cell holds no blocks, so each becomes a line. */
function asLines(nodes: Nodes[]): PhrasingContent[] {
  const lines = nodes.flatMap((node): PhrasingContent[] => {
    if (node.type === 'code')
      return node.value.split('\n').flatMap((value) => [{ type: 'inlineCode', value }, { type: 'break' }]);
    if (node.type === 'thematicBreak') return [];
    const isBlock = /^(?:paragraph|heading|blockquote|list)/.test(node.type) && 'children' in node;
    return isBlock ? [...asLines(node.children), { type: 'break' }] : [node as PhrasingContent];
  });
  while (lines.at(-1)?.type === 'break') lines.pop();
  return lines;
}

const cell: Handle = (state, node) => ({
  ...defaultHandlers.td(state, node),
  children: asLines(state.toFlow(state.all(node))),
});

const HANDLERS: Record<string, Handle> = {
  td: cell,
  th: cell,
  u: defaultHandlers.span,
  // It travels as a picture, which the library keeps in its line and joins to nothing.
  img: (state, node) =>
    'markdown' in node.properties
      ? { type: 'image', url: attribute(node, 'markdown'), data: { isVerbatim: true } }
      : defaultHandlers.img(state, node),
  p: (state, node) =>
    state.toFlow(state.all(node)).map((block) => ({ ...block, data: { standsApart: true } })),
  table(state, node) {
    const table = defaultHandlers.table(state, node);
    // Markdown needs a heading row. The first row serves better than an empty one.
    if (
      table.type === 'table' &&
      table.children.length > 1 &&
      table.children[0]?.children.every(({ children }) => children.length === 0)
    )
      table.children.shift();
    return table;
  },
};

/** `**bold **` is not bold, so the spaces move outside. */
function withSpacesOutside(node: RootContent): RootContent[] {
  if (node.type !== 'strong' && node.type !== 'emphasis' && node.type !== 'delete') return [node];
  const take = (edge: PhrasingContent | undefined, spaces: RegExp): Text[] => {
    if (edge?.type !== 'text' || !spaces.test(edge.value)) return [];
    edge.value = edge.value.replace(spaces, '');
    return [{ type: 'text', value: ' ' }];
  };
  const [before, after] = [take(node.children[0], /^\s+/), take(node.children.at(-1), /\s$/)];
  const isEmpty = isBlankLine({ type: 'paragraph', children: node.children });
  return isEmpty ? [...before, ...node.children] : [...before, node, ...after];
}

/** A box that starts a line makes it a task. */
function markTasks({ children }: Paragraph, startsItem: boolean): void {
  for (const [index, child] of children.entries()) {
    const next = children[index + 1];
    if (!isBox(child)) continue;
    if (index === 0 ? !startsItem : children[index - 1]?.type === 'break') child.value = `- ${child.value}`;
    if (next?.type === 'text') next.value = next.value.trimStart();
  }
}

function tidy(parent: Parents): void {
  const tidied = parent.children.flatMap((child: RootContent, index): RootContent[] => {
    if (child.type === 'image' && child.data?.isVerbatim)
      return [{ type: 'text', value: child.url, data: child.data }];
    if ('children' in child) tidy(child);
    if (child.type === 'paragraph') markTasks(child, parent.type === 'listItem' && index === 0);
    if (child.type === 'list' || child.type === 'listItem') child.spread = false;
    return withSpacesOutside(child);
  });
  // An empty line is kept as a gap after the line before it.
  for (const [index, child] of tidied.entries()) {
    const next = tidied[index + 1];
    if (isBlankLine(next) || next?.data?.standsApart) child.data = { ...child.data, standsApart: true };
  }
  Object.assign(parent, { children: tidied.filter((child) => !isBlankLine(child)) });
}

function blankLinesBetween(left: Nodes, right: Nodes): number | undefined {
  if (left.type !== 'paragraph' || right.type !== 'paragraph') return undefined;
  const leavesTasks = left.children.some(isBox) && !isBox(right.children[0]);
  return left.data?.standsApart || leavesTasks ? 1 : 0;
}

/** These are never needed, and would break bare addresses. */
function withoutIdleEscapes(markdown: string): string {
  return markdown.replace(/(?<=[\p{L}\p{N}])\\(?=_[\p{L}\p{N}]|&(?!#?\w+;))/gu, '');
}

const WRITING: Options = {
  bullet: '-',
  rule: '-',
  extensions: [
    gfmTableToMarkdown({ tablePipeAlign: false }),
    gfmStrikethroughToMarkdown(),
    gfmTaskListItemToMarkdown(),
  ],
  join: [blankLinesBetween],
  handlers: {
    break: (_node, _parent, { stack }) =>
      stack.includes('tableCell') ? '<br>' : stack.includes('headingAtx') ? ' ' : '\n',
    text(node: Text, _parent, state, info) {
      if (node.data?.isVerbatim) return node.value;
      return withoutIdleEscapes(state.safe(node.value, info)).replaceAll('&#x20;', ' ');
    },
    link: (node: Link, parent, state, info) => withoutIdleEscapes(writers.link(node, parent, state, info)),
  },
};

export function htmlToMarkdown(html: Element): string {
  const tree = toMdast({ type: 'root', children: [html] }, { handlers: HANDLERS });
  if ('children' in tree) tidy(tree);
  return toMarkdown(tree, WRITING).trimEnd();
}
