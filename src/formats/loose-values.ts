// Readers for JSON and YAML, whose values can be of any type. One of the wrong type counts as missing.

export type LooseObject = Record<string, unknown>;

export const isObject = (value: unknown): value is LooseObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const objectsIn = (value: unknown): LooseObject[] => listIn(value).filter(isObject);
export const textIn = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';
export const isYes = (value: unknown): boolean =>
  value === true || /^(?:true|yes|on|1)$/i.test(textIn(value).trim());
