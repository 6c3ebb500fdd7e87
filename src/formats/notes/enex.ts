import { decodeHTMLStrict } from 'entities/decode';
import { Parser } from 'htmlparser2';
import { escapeMarkdown } from '../../notes/markdown/plain';
import { referenceTo } from '../../notes/markdown/reference';
import type { InputFile } from '../archive/file';
import { checkDepth, checkSize } from '../limits';
import { Attached, AttachmentBuilder } from './attachments';
import { enmlToMarkdown } from './enml';
import { dateOf, noteOf, paragraphs, type Findings, type ParsedNote } from './model';
import { problemOf } from './problems';

/** A note, or one of its resources or tasks: the texts of the elements inside it, by their names. */
class Part {
  readonly texts = new Map<string, string[]>();
  readonly resources: Part[] = [];
  readonly tasks: Part[] = [];
  data: AttachmentBuilder | undefined;

  get(name: string): string {
    return this.texts.get(name)?.[0] ?? '';
  }
}

function taskLine(task: Part): string {
  const due = dateOf(task.get('duedate'))?.slice(0, 10);
  const box = task.get('taskstatus') === 'completed' ? '[x]' : '[ ]';
  return `- ${box} ${escapeMarkdown(task.get('title').replace(/\s+/g, ' '))}${due ? ` due:${due}` : ''}`;
}

function noteFrom(note: Part): ParsedNote {
  const attached = new Attached();
  const resources = new Map(
    note.resources.map((resource) => {
      const { data } = resource;
      const name = resource.get('file-name');
      return [
        data?.digest,
        (data ? attached.take(data, name, resource.get('mime')) : attached.miss(name)) ?? null,
      ];
    }),
  );
  const unplaced = new Set(resources.values());
  const tasks = new Set(
    note.tasks.toSorted((left, right) => (left.get('sortweight') < right.get('sortweight') ? -1 : 1)),
  );
  const text = enmlToMarkdown(note.get('content'), {
    attached,
    takeResource(hash) {
      unplaced.delete(resources.get(hash) ?? null);
      return resources.get(hash);
    },
    takeTasks: (group) =>
      [...tasks]
        .filter((task) => task.get('taskgroupnotelevelid') === group && tasks.delete(task))
        .map(taskLine)
        .join('\n'),
  });
  const files = [...unplaced].flatMap((file) => (file ? referenceTo(file) : []));
  const source = /^https?:\S+$/.exec(note.get('source-url'))?.[0] ?? '';
  return noteOf({
    title: note.get('title'),
    body: paragraphs(
      text,
      [...tasks].map(taskLine).join('\n'),
      ...files,
      text.includes(source) ? '' : source,
    ),
    tags: note.texts.get('tag'),
    created: dateOf(note.get('created')),
    updated: dateOf(note.get('updated')),
    attachments: attached.attachments,
    warnings: attached.warnings,
  });
}

/** Calls `onNote` as each note ends. Attachments are decoded as they pass, and never held as text. */
function noteParser(onNote: (note: Part) => void): Parser {
  const parts: Part[] = [];
  let depth = 0;
  let data: AttachmentBuilder | undefined;
  let [text, escaped] = ['', ''];
  let inCdata = false;
  const settle = (): string => {
    [text, escaped] = [text + decodeHTMLStrict(escaped), ''];
    return text;
  };
  return new Parser(
    {
      onopentag(name) {
        checkDepth(++depth);
        [text, escaped] = ['', ''];
        const [note, part] = parts;
        if (name === 'note') parts.splice(0, parts.length, new Part());
        else if (note && !part && (name === 'resource' || name === 'task')) {
          parts[1] = new Part();
          note[`${name}s`].push(parts[1]);
        } else if (part && name === 'data') data = part.data = new AttachmentBuilder();
      },
      oncdatastart: () => void ([text, inCdata] = [settle(), true]),
      oncdataend: () => void (inCdata = false),
      ontext(piece) {
        if (data) data.addBase64(piece);
        else if (inCdata) text += piece;
        else escaped += piece;
        checkSize(text.length + escaped.length);
      },
      onclosetag(name) {
        depth--;
        data = undefined;
        const part = parts.at(-1);
        if (name === 'note' && parts[0]) onNote(parts.splice(0)[0] ?? new Part());
        else if (name === 'resource' || name === 'task') parts.splice(1);
        else part?.texts.set(name, [...(part.texts.get(name) ?? []), settle().trim()]);
        [text, escaped] = ['', ''];
      },
    },
    { xmlMode: true, lowerCaseTags: true, decodeEntities: false },
  );
}

/** Reads an Evernote export a note at a time, from its text in pieces. */
export async function* readEnex(file: InputFile, pieces: AsyncIterable<string> | string[]): Findings {
  const ended: Part[] = [];
  const parser = noteParser((note) => ended.push(note));
  let tail = '';
  for await (const piece of pieces) {
    parser.write(piece);
    tail = (tail + piece.slice(-1000)).slice(-1000);
    for (const note of ended.splice(0)) {
      try {
        yield { kind: 'note', file, format: 'enex', note: noteFrom(note) };
      } catch (error) {
        yield { kind: 'skipped', file, title: note.get('title'), problem: problemOf(error) };
      }
    }
  }
  if (!/<\/en-export\s*>|<en-export[^<>]*\/>/i.test(tail))
    yield { kind: 'skipped', file, problem: { code: 'cut-off' } };
}
