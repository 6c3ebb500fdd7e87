import { app } from './app';
import { common } from './common';
import { feeds } from './feeds';
import { notes } from './notes';
import { opml } from './opml';
import { reading } from './reading';
import { rules } from './rules';
import { upkeep } from './upkeep';

/** The catalogue: every piece of interface text. */
export const t = { common, app, notes, feeds, opml, reading, rules, upkeep };
