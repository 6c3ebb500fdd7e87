// Turns what a client sent into checked values, or says which field is wrong.
import { createHash } from 'node:crypto';
import { readFrames, type Framed } from '../../formats/frames';
import {
  MAX_RECORD_BYTES,
  MAX_RECORDS_PER_REQUEST,
  TOKEN_HEADER,
  type Checkpoint,
  type Pull,
} from '../../sync/protocol';
import { ApiFailure, messageOf } from '../errors';
import { MEGABYTE } from './limits';
import type { PushedRecord, Upload } from './records';

const TOKEN = /^[\w-]{43}$/;
const NAME = /^[\w-]{1,64}$/;

function refuse(field: string, expected: string): never {
  throw new ApiFailure('bad-request', `${field} must be ${expected}.`);
}

function fieldsOf(value: unknown, field: string): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) refuse(field, 'an object');
  return value as Record<string, unknown>;
}

function sequenceNumber(value: unknown, field: string): number {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return value;
  refuse(field, 'a whole number, zero or more');
}

function name(value: unknown, field: string): string {
  if (typeof value === 'string' && NAME.test(value)) return value;
  refuse(field, '1 to 64 characters of base64url');
}

export function hashToken(token: string | undefined): string {
  if (!token || !TOKEN.test(token)) refuse(`The ${TOKEN_HEADER} header`, '43 characters of base64url');
  return createHash('sha256').update(token).digest('hex');
}

export function parsePull(query: Record<string, string | undefined>): Pull {
  const numberIn = (field: string): number =>
    sequenceNumber(/^\d+$/.test(query[field] ?? '') ? Number(query[field]) : undefined, field);
  return { after: numberIn('after'), seq: numberIn('seq'), mark: name(query.mark, 'mark') };
}

function parseFrames(bytes: Uint8Array<ArrayBuffer>): Framed {
  try {
    return readFrames(bytes, MAX_RECORDS_PER_REQUEST);
  } catch (error) {
    const cause = error instanceof SyntaxError ? 'The head is not JSON.' : messageOf(error);
    throw new ApiFailure('bad-request', `The push cannot be read. ${cause}`);
  }
}

function parseRecord(value: unknown, body: Uint8Array, field: string, { seq }: Checkpoint): PushedRecord {
  const fields = fieldsOf(value, field);
  const id = name(fields.id, `${field}.id`);
  const replacesUpTo = sequenceNumber(fields.replacesUpTo, `${field}.replacesUpTo`);
  if (replacesUpTo > seq) refuse(`${field}.replacesUpTo`, `no greater than checkpoint.seq (${seq})`);
  if (body.length > MAX_RECORD_BYTES) {
    const limit = `${MAX_RECORD_BYTES / MEGABYTE} MB`;
    throw new ApiFailure('request-too-large', `${field} is larger than the limit of ${limit}.`);
  }
  return { id, replacesUpTo, body };
}

export function parsePush(bytes: Uint8Array<ArrayBuffer>): Upload {
  const { head, bodies } = parseFrames(bytes);
  const { checkpoint: claimed, records } = fieldsOf(head, 'The head');
  const { seq, mark } = fieldsOf(claimed, 'checkpoint');
  const checkpoint = { seq: sequenceNumber(seq, 'checkpoint.seq'), mark: name(mark, 'checkpoint.mark') };
  if (!Array.isArray(records) || records.length !== bodies.length) {
    refuse('records', `a list with one entry for each body (${bodies.length})`);
  }
  return {
    checkpoint,
    records: bodies.map((body, index) => parseRecord(records[index], body, `records[${index}]`, checkpoint)),
  };
}
