import type { Subscription } from '../../store/schema';

export interface Coordinates {
  latitude: number;
  longitude: number;
}

export const DEFAULT_NAMES = { latitudeName: 'lat', longitudeName: 'lon' };

/** About a metre. */
const DECIMALS = 5;

/** As they go in a query: `lat=35.68`. */
export function coordinateParameters(feed: Subscription, { latitude, longitude }: Coordinates): string[] {
  const parameter = (name: string, value: number): string =>
    `${encodeURIComponent(name)}=${Number(value.toFixed(DECIMALS))}`;
  return [
    parameter(feed.latitudeName || DEFAULT_NAMES.latitudeName, latitude),
    parameter(feed.longitudeName || DEFAULT_NAMES.longitudeName, longitude),
  ];
}

/** Leaves the other parameters spelt as they are. */
function editQuery(address: string, edit: (parameters: string[]) => string[]): string {
  if (!URL.canParse(address)) return address;
  const url = new URL(address);
  url.search = edit(url.search.slice(1).split('&').filter(Boolean)).join('&');
  return url.href;
}

const nameOf = (parameter: string): string | undefined => parameter.split('=')[0];

export function withParameters(address: string, added: string[]): string {
  if (added.length === 0) return address;
  const names = added.map(nameOf);
  return editQuery(address, (own) => [...own.filter((each) => !names.includes(nameOf(each))), ...added]);
}

export function withoutParameters(address: string, removed: string[]): string {
  if (!removed.some((parameter) => address.includes(parameter))) return address;
  return editQuery(address, (own) => own.filter((each) => !removed.includes(each)));
}
