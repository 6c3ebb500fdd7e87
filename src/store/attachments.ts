import { database, write } from './database';
import type { Attachment } from './note-schema';

export async function addAttachment(attachment: Attachment): Promise<void> {
  await write(['attachments'], (transaction) => transaction.objectStore('attachments').put(attachment));
}

export async function readAttachment(id: string): Promise<Attachment | null> {
  return (await (await database()).get('attachments', id)) ?? null;
}
