// Checks on what a record holds. A backup is a file that anyone can have edited.

export type Check = (value: unknown) => boolean;

class MalformedRecord extends Error {
  override readonly name = 'MalformedRecord';
}

export const text: Check = (value) => typeof value === 'string';
export const flag: Check = (value) => typeof value === 'boolean';
/** Within the range of a Date, which is also more than any count needs. */
export const number: Check = (value) => typeof value === 'number' && Math.abs(value) <= 8.64e15;
/** A publisher's figure, which may be absurd. */
export const anyNumber: Check = (value) => typeof value === 'number';
/** A publisher's address, which is stored as written even if it does not parse. */
export const webLink: Check = (value) => typeof value === 'string' && /^https?:/i.test(value);
export const webAddress: Check = (value) => webLink(value) && URL.canParse(String(value));

export const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || value === null || check(value);
export const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
export const exactly =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);

/** Other fields may be there too: a newer release may have added them. */
export const fields =
  (checks: Record<string, Check>): Check =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(checks).every(([name, check]) => check(Reflect.get(value, name)));

export const mapOf =
  (check: Check): Check =>
  (value) =>
    fields({})(value) && Object.values(value as object).every(check);

export const stamped = (checks: Record<string, Check>): Check =>
  fields({
    ...checks,
    id: text,
    stamps: mapOf(number),
  });

export function assertShape(value: unknown, check: Check): void {
  if (!check(value)) throw new MalformedRecord('A record does not hold what its kind should.');
}
