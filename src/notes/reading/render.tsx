// A note's syntax tree as elements. Its text only ever becomes text nodes, so there is nothing to sanitise.
import type { SyntaxNode } from '@lezer/common';
import { h, type ComponentChildren, type VNode } from 'preact';
import { AttachedPicture } from '../attachments/AttachedPicture';
import { markdownParser } from '../markdown/language';
import { plainLine } from '../markdown/plain';
import { isCheckbox, labelMarks, targetAt, targetOf, type Target } from '../markdown/target';

export interface Interactions {
  link: (target: Target, label: ComponentChildren) => VNode;
  onTick: (box: { boxFrom: number; boxTo: number }, isDone: boolean) => void;
}

const PLAIN_ELEMENTS: Record<string, string | undefined> = {
  Paragraph: 'p',
  Blockquote: 'blockquote',
  BulletList: 'ul',
  ListItem: 'li',
  Emphasis: 'em',
  StrongEmphasis: 'strong',
  Strikethrough: 's',
  InlineCode: 'code',
};
const CONTAINERS = /^(Document|Blockquote|BulletList|OrderedList|ListItem)$/;
const UNSHOWN = /Mark$|^(LinkReference|LinkLabel|LinkTitle)$/;

const decodeEntity = (entity: string): string =>
  new DOMParser().parseFromString(`<body>${entity}`, 'text/html').body.textContent;

class Renderer {
  readonly #source: string;
  readonly #interactions: Interactions;
  #openLevels: number[] = [];
  readonly #references = new Map<string, string>();

  constructor(source: string, interactions: Interactions) {
    this.#source = source;
    this.#interactions = interactions;
  }

  readonly #read = ({ from, to }: { from: number; to: number }): string => this.#source.slice(from, to);

  document(): ComponentChildren {
    const { topNode } = markdownParser.parse(this.#source);
    for (const reference of topNode.getChildren('LinkReference')) {
      const [label, address] = [reference.getChild('LinkLabel'), reference.getChild('URL')];
      if (label && address) this.#references.set(this.#read(label).toLowerCase(), this.#read(address));
    }
    return this.#children(topNode);
  }

  /** Child nodes, and the text between them, which the tree leaves out. */
  #children(node: SyntaxNode, from = node.from, to = node.to): ComponentChildren[] {
    const parts: ComponentChildren[] = [];
    const hasText = !CONTAINERS.test(node.name);
    let position = from;
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (child.from < from || child.to > to) continue;
      if (hasText) parts.push(this.#read({ from: position, to: child.from }));
      parts.push(this.#node(child));
      position = child.to;
    }
    return hasText ? [...parts, this.#read({ from: position, to })] : parts;
  }

  #node(node: SyntaxNode): ComponentChildren {
    const { name } = node;
    const element = PLAIN_ELEMENTS[name];
    // An inner block has no `dir`, which would hide its text from the list or quotation around it.
    const dir = node.parent?.name === 'Document' ? 'auto' : undefined;
    if (element) return h(element, { dir }, this.#children(node));
    if (UNSHOWN.test(name)) return null;
    const level = /Heading(\d)$/.exec(name)?.[1];
    if (level) return this.#heading(node, Number(level));
    if (isCheckbox(node)) return this.#checkbox(node);
    switch (name) {
      case 'OrderedList':
        return (
          <ol dir={dir} start={parseInt(this.#read(node))}>
            {this.#children(node)}
          </ol>
        );
      case 'FencedCode':
        return (
          <pre tabIndex={0}>
            <code>{node.getChildren('CodeText').map(this.#read)}</code>
          </pre>
        );
      case 'HorizontalRule':
        return <hr />;
      case 'HardBreak':
        return <br />;
      case 'HTMLTag':
        // The only way to break a line inside a table cell.
        return /^<br\s*\/?>$/i.test(this.#read(node)) ? <br /> : this.#read(node);
      case 'Escape':
        return this.#read(node).slice(1);
      case 'Entity':
        return decodeEntity(this.#read(node));
      case 'Table':
        return this.#table(node);
      case 'Autolink':
        return this.#children(node);
      case 'Link':
      case 'Image':
        return this.#link(node);
      default: {
        const target = targetOf(node, this.#read);
        const label = target?.kind === 'note' ? target.label : this.#read(node);
        return target ? this.#interactions.link(target, label) : label;
      }
    }
  }

  /** Headings nest under the note's title with no level skipped, whichever level the writer began at. */
  #heading(node: SyntaxNode, level: number): VNode {
    this.#openLevels = [...this.#openLevels.filter((open) => open < level), level];
    return h(`h${Math.min(this.#openLevels.length + 1, 6)}`, { dir: 'auto' }, this.#children(node));
  }

  #checkbox(box: SyntaxNode): VNode {
    const label = plainLine(
      this.#read({ from: box.to, to: box.parent?.to ?? box.to })
        .split('\n', 1)
        .join(),
    );
    return (
      <input
        type="checkbox"
        aria-label={label.trim()}
        checked={/x/i.test(this.#read(box))}
        onChange={(event) =>
          this.#interactions.onTick({ boxFrom: box.from, boxTo: box.to }, event.currentTarget.checked)
        }
      />
    );
  }

  #link(node: SyntaxNode): ComponentChildren {
    const [open, close] = labelMarks(node) ?? [];
    if (!open || !close) return this.#read(node);
    const key = this.#read(node.getChild('LinkLabel') ?? { from: open.to - 1, to: close.to });
    const target = targetOf(node, this.#read) ?? targetAt(this.#references.get(key.toLowerCase()) ?? '');
    const label = this.#children(node, open.to, close.from);
    if (!target) return [this.#read(open), label, this.#read({ from: close.from, to: node.to })];
    const alt = plainLine(this.#read({ from: open.to, to: close.from }));
    if (node.name === 'Image' && target.kind === 'attachment')
      return <AttachedPicture id={target.id} alt={alt} />;
    if (node.name === 'Image' && target.kind === 'web')
      return <img src={target.url} alt={alt} loading="lazy" />;
    return this.#interactions.link(target, label);
  }

  /** The tree has no node for an empty cell, so cells are counted by the bars between them. */
  #cells(row: SyntaxNode): ComponentChildren[] {
    const cells: ComponentChildren[] = [];
    let column = 0;
    for (let child = row.firstChild; child; child = child.nextSibling) {
      if (child.name === 'TableCell') cells[column] = this.#children(child);
      else if (child.prevSibling) column++;
    }
    return cells;
  }

  #table(table: SyntaxNode): VNode {
    const rule = table.getChild('TableDelimiter');
    const columns = (rule ? this.#read(rule).match(/:?-+:?/g) : null) ?? [];
    const row = (node: SyntaxNode, cell: 'th' | 'td'): VNode => {
      const cells = this.#cells(node);
      const aligned = (marks: string): string | undefined =>
        marks.endsWith(':') ? (marks.startsWith(':') ? 'center' : 'end') : undefined;
      return (
        <tr>
          {columns.map((marks, index) => h(cell, { style: { textAlign: aligned(marks) } }, cells[index]))}
        </tr>
      );
    };
    return (
      <table dir="auto" tabIndex={0}>
        <thead>{table.getChildren('TableHeader').map((node) => row(node, 'th'))}</thead>
        <tbody>{table.getChildren('TableRow').map((node) => row(node, 'td'))}</tbody>
      </table>
    );
  }
}

export function renderMarkdown(source: string, interactions: Interactions): ComponentChildren {
  return new Renderer(source, interactions).document();
}
