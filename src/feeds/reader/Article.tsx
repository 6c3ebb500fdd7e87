import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Feed } from '../../store/feeds';
import type { ItemRow } from '../../store/schema';
import { formatDate } from '../../ui/dates';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { useRememberedScroll } from '../../ui/positions';
import { listPath } from '../view';
import { articleDom } from './article-dom';
import '../../ui/prose.css';

function Content({ html }: { html: string }): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(articleDom(html)), [html]);
  return <div ref={host} class="prose" dir="auto" />;
}

interface ArticleProps {
  row: ItemRow;
  html: string;
  feed: Feed | undefined;
}

/** Give it a `key` that changes with the item. */
export function Article({ row, html, feed }: ArticleProps): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  useRememberedScroll(scroller, `item:${row.id}`);
  // With focus inside the article, Space and the arrow keys scroll it.
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <div ref={scroller} class="pane-scroll">
      <article class="page article" lang={feed?.status.language ?? undefined}>
        <header>
          {feed && (
            <a class="article-source" href={href(listPath({ filter: 'all', feedId: feed.id }))} dir="auto">
              {feed.title}
            </a>
          )}
          <h1 ref={heading} class={row.title ? undefined : 'visually-hidden'} tabIndex={-1} dir="auto">
            {row.title || t.feeds.untitled}
          </h1>
          <p class="hint">
            {row.author && <bdi>{row.author}</bdi>}
            {row.author && ' · '}
            <time dateTime={new Date(row.time).toISOString()}>{formatDate(row.time, 'full')}</time>
          </p>
        </header>
        {html.trim() ? <Content html={html} /> : <p class="hint">{t.feeds.noContent}</p>}
      </article>
    </div>
  );
}
