import { packText, ZipWriter, type PackedEntry } from '../../formats/archive/zip-writer';
import { findAttachments } from '../../notes/markdown/scan';
import { readAttachment } from '../../store/attachments';
import type { Attachment } from '../../store/note-schema';
import { FileNames, safeStem } from './file-names';
import { withAttachmentPaths, withFrontMatter, type FrontMatter } from './markdown';
import { packAttachment, type Export } from './packing';

const ATTACHMENT_FOLDER = 'attachments/';

/** Other apps know a picture only by its extension, which a pasted or imported one may lack. */
function splitName({ name, blob }: Attachment): [stem: string, extension: string] {
  const [, stem, extension] = /^(.*)(\.[a-z\d]{1,10})$/is.exec(name) ?? [];
  const pictureType = /^image\/(\w+)/.exec(blob.type)?.[1];
  return [stem ?? name, extension ?? (pictureType ? `.${pictureType}` : '')];
}

/** A folder of notes and their attachments, on its way into a zip. */
export class Folder {
  readonly names = new FileNames();
  readonly #zip = new ZipWriter();
  readonly #paths = new Map<string, string | undefined>();
  readonly #unreadable: string[] = [];
  #waiting: PackedEntry[] = [];
  readonly #untitled: string;
  readonly #signal: AbortSignal;

  constructor(untitled: string, signal: AbortSignal) {
    this.#untitled = untitled;
    this.#signal = signal;
  }

  async #addAttachment(id: string, time: number): Promise<string | undefined> {
    const attachment = await readAttachment(id);
    if (!attachment) return undefined;
    const [stem, extension] = splitName(attachment);
    const path = ATTACHMENT_FOLDER + this.names.claim(safeStem(stem, this.#untitled), extension) + extension;
    const entry = await packAttachment(path, attachment.blob, time);
    if (entry) this.#waiting.push(entry);
    else this.#unreadable.push(attachment.name);
    return entry?.name;
  }

  async addNote(stem: string, matter: FrontMatter, body: string): Promise<void> {
    const time = matter.updated.getTime();
    for (const id of findAttachments(body)) {
      this.#signal.throwIfAborted();
      if (!this.#paths.has(id)) this.#paths.set(id, await this.#addAttachment(id, time));
    }
    const text = withFrontMatter(
      matter,
      withAttachmentPaths(body, (id) => this.#paths.get(id)),
    );
    this.#waiting.push(packText(`${stem}.md`, text, time));
  }

  flush(): void {
    this.#zip.add(this.#waiting);
    this.#waiting = [];
  }

  finish(): Export {
    this.flush();
    return { blob: this.#zip.finish(), unreadable: this.#unreadable };
  }
}
