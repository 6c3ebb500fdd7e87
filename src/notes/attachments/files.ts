import { addAttachment, readAttachment } from '../../store/attachments';
import { randomId } from '../../store/ids';
import { formatBytes } from '../../ui/bytes';
import { t } from '../../ui/messages';
import { saveFile } from '../../ui/files';
import { describeError, showToast } from '../../ui/toast';
import { MAX_ATTACHMENT_BYTES } from '../limits';
import { isPicture, referenceTo } from '../markdown/reference';

async function attachFile(noteId: string, file: File): Promise<string> {
  const id = randomId();
  // A copy of the bytes, since a File only points at one that may be moved or deleted.
  const blob = new Blob([await file.arrayBuffer()], { type: file.type });
  await addAttachment({ id, noteId, name: file.name, blob });
  return referenceTo({ id, name: file.name, blob });
}

/** Stores files, and resolves with the Markdown for each that could be. The others are named, with the cause. */
export async function attachFiles(noteId: string, files: File[]): Promise<string[]> {
  const references: string[] = [];
  const refusals: string[] = [];
  for (const file of files) {
    try {
      if (file.size <= MAX_ATTACHMENT_BYTES) references.push(await attachFile(noteId, file));
      else refusals.push(t.editor.fileTooLarge(file.name, formatBytes(MAX_ATTACHMENT_BYTES)));
    } catch (error) {
      refusals.push(t.editor.fileFailed(file.name, describeError(error)));
    }
  }
  if (refusals.length > 0) showToast(refusals.join(' '));
  return references;
}

/** An address for an `img`, which the caller must revoke. Null when there is no such picture on this device. */
export async function pictureAddress(id: string): Promise<string | null> {
  const attachment = await readAttachment(id);
  return attachment && isPicture(attachment.blob.type) ? URL.createObjectURL(attachment.blob) : null;
}

/** As plain bytes, so that its address can never open as a page. */
export async function downloadAttachment(id: string): Promise<void> {
  const attachment = await readAttachment(id);
  if (attachment)
    saveFile(new File([attachment.blob], attachment.name, { type: 'application/octet-stream' }));
  else showToast(t.editor.fileMissing);
}
