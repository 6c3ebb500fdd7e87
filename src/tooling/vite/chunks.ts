import type { Rolldown } from 'vite';

type Graph = Pick<Rolldown.ChunkingContext, 'getModuleInfo'>;

const PAGE = /\/index\.html$/;
const worker = (name: string): RegExp => new RegExp(`/src/workers/(${name})\\.ts$`);
const WORKER = worker('background|search|errands');
const EDITOR = '/src/notes/editor/NoteEditor.tsx';
const LOADED_APART = /\/(messages\/ja|workbox-window|diff)\//;

const anyImporters = (module: Rolldown.ModuleInfo): string[] => [
  ...module.importers,
  ...module.dynamicImporters,
];
const exceptEditor = (module: Rolldown.ModuleInfo): string[] =>
  module.id.endsWith(EDITOR) ? [] : anyImporters(module);

/** Whether `root` imports a module, at any depth. */
function reaches(graph: Graph, root: RegExp, id: string, importersOf = anyImporters): boolean {
  const modules = new Set([id]);
  for (const each of modules) {
    if (root.test(each)) return true;
    const module = graph.getModuleInfo(each);
    for (const importer of module ? importersOf(module) : []) modules.add(importer);
  }
  return false;
}

function firstChunkOf(id: string, graph: Graph): string | null {
  if (!reaches(graph, PAGE, id, ({ importers }) => importers)) return null;
  return reaches(graph, WORKER, id) ? 'store' : 'start';
}

/** What the background worker shares with another worker, which should load no more than that. */
function workerChunkOf(id: string, graph: Graph): string | null {
  if (!reaches(graph, worker('background'), id)) return null;
  if (reaches(graph, worker('search'), id)) return 'markup';
  return reaches(graph, worker('errands'), id) ? 'fetching' : null;
}

function laterChunkOf(id: string, graph: Graph): string | null {
  if (!reaches(graph, PAGE, id)) return workerChunkOf(id, graph);
  if (reaches(graph, WORKER, id)) return 'shared';
  if (LOADED_APART.test(id)) return null;
  return reaches(graph, PAGE, id, exceptEditor) ? 'screens' : null;
}

/**
 * Left to itself the bundler makes a file for every combination of importers, over a hundred in all. A few large
 * ones load sooner and compress better. What a worker imports stays apart from what needs a document.
 */
export const fewChunks: Rolldown.CodeSplittingOptions = {
  includeDependenciesRecursively: false,
  groups: [
    { debugName: 'first', tags: ['$initial'], name: firstChunkOf },
    { debugName: 'later', name: laterChunkOf },
  ],
};

/** The page's own chunks. Chromium would compile each function on the main thread, in the tap that first calls it. */
const COMPILED_AHEAD = new Set(['index', 'store', 'screens', 'NoteEditor']);

/** Has Chromium compile all of a chunk in the background, while it loads. */
export const compileHint = ({ name }: Rolldown.RenderedChunk): string =>
  COMPILED_AHEAD.has(name) ? '//# allFunctionsCalledOnLoad' : '';
