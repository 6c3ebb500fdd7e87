// The page's side of fetching an item's full text. A request goes on when the reader leaves the item.
import { onChange } from '../../store/changes';
import { Cell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { describeError } from '../../ui/toast';
import type { Progress } from '../../workers/calls';
import { inBackground } from '../../workers/client';
import type { PageRequest } from './fetch-pages';

export type RequestState = { progress: Progress; cancel: () => void } | { error: string };

/** The requests that are under way or have failed, by item id. */
export const pageRequests = new Cell<ReadonlyMap<string, RequestState>>(new Map());

function setState(id: string, state: RequestState | null): void {
  const states = new Map(pageRequests.value);
  if (state) states.set(id, state);
  else states.delete(id);
  pageRequests.value = states;
}

// The background may fetch a page for which a request has failed.
onChange(['fullTexts'], ({ ids = [] }) => {
  for (const id of ids) if ('error' in (pageRequests.value.get(id) ?? {})) setState(id, null);
});

/** Its outcome is in `pageRequests` and the store. */
export function requestPage(request: PageRequest, onStored?: () => void): void {
  const running = pageRequests.value.get(request.id);
  if (running && 'progress' in running) return;
  const controller = new AbortController();
  const { signal } = controller;
  const report = (state: RequestState | null): void => {
    if (!signal.aborted) setState(request.id, state);
  };
  const cancel = (): void => {
    report(null);
    controller.abort();
  };
  const onProgress = (progress: Progress): void => report({ progress, cancel });
  onProgress({ done: 0, total: 0 });
  inBackground('fetchPage', request, { signal, onProgress }).then(
    (problem) => {
      report(problem && { error: t.feeds.problem(problem) });
      if (!problem && !signal.aborted) onStored?.();
    },
    (error: unknown) => report({ error: describeError(error) }),
  );
}
