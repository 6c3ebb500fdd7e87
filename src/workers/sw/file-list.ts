import type { PrecacheEntry } from 'workbox-precaching';

declare const self: ServiceWorkerGlobalScope;

/** The build fills this in. */
const FILES = self.__WB_MANIFEST as PrecacheEntry[];

export const ERRANDS_URL = FILES.find(({ url }) => url.startsWith('assets/errands-'))?.url ?? '';
export const APP_FILES = FILES.filter(({ url }) => url !== ERRANDS_URL);
