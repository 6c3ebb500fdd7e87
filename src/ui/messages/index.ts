import { app } from './app';
import { common } from './common';
import { feeds } from './feeds';
import { notes } from './notes';
import { reading } from './reading';

/** The catalogue: every piece of interface text. */
export const t = { common, app, notes, feeds, reading };
