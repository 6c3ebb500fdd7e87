/** In characters: more than War and Peace has. */
export const MAX_BODY_LENGTH = 5_000_000;
export const MAX_TITLE_LENGTH = 2000;
export const MAX_TAG_LENGTH = 100;
export const MAX_ATTACHMENT_BYTES = 100_000_000;
export const TRASH_DAYS = 30;
