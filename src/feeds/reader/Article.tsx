import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useClips } from '../../clips/article-clips';
import { NoteLinks } from '../../notes/links/NoteLinks';
import type { Feed } from '../../store/feeds';
import { SAVED } from '../../store/item-rows';
import type { FullText } from '../../store/offline-schema';
import type { ItemBody, ItemRow } from '../../store/schema';
import { formatDate } from '../../ui/dates';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { useRememberedScroll } from '../../ui/positions';
import { languageOf } from '../../ui/text-language';
import { Attachments, Recordings } from '../enclosures/Enclosures';
import { siteOf } from '../items/site';
import { EntryControls } from '../lists/EntryControls';
import { FullTextControl } from '../pages/FullTextControl';
import { showArticlePictures } from '../pictures/article-pictures';
import { listPath } from '../view';
import { articleDom } from './article-dom';
import '../../ui/prose.css';

export interface WholeItem {
  row: ItemRow;
  body: ItemBody;
  fullText: FullText | null;
}

interface ContentProps {
  html: string;
  link: string | null;
  /** Called with the text's element once stored pictures have taken up their room. */
  onLaidOut: (text: HTMLElement | null) => void;
}

function Content({ html, link, onLaidOut }: ContentProps): VNode {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const content = articleDom(html, link);
    const pictures = showArticlePictures(content);
    host.current?.replaceChildren(content);
    void Promise.all(pictures.map(({ placed }) => placed)).then(() => onLaidOut(host.current));
    return () => pictures.forEach(({ release }) => release());
  }, [html, link, onLaidOut]);
  return <div ref={host} class="prose" dir="auto" />;
}

/** Give it a `key` that changes with the item. */
export function Article({ row, body, fullText, feed }: WholeItem & { feed: Feed | undefined }): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const [text, setText] = useState<HTMLElement | null>(null);
  useRememberedScroll(scroller, text ? `item:${row.id}` : null);
  // With focus inside the article, Space and the arrow keys scroll it.
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), []);
  const isSaved = row.feedId === SAVED;
  const page = fullText?.isSetAside ? null : fullText;
  const html = page?.content ?? body.content;
  const notes = useClips(row.id, text, html);
  // A saved page is listed by when it was saved.
  const time = isSaved ? (row.published ?? row.time) : row.time;
  return (
    <div ref={scroller} class="pane-scroll">
      <article
        class={body.entry?.fields ? 'page article record' : 'page article'}
        lang={page?.language ?? feed?.status.language ?? languageOf(row.title, row.summary)}
      >
        <header dir="auto">
          {feed ? (
            <a
              class="article-source two-lines"
              href={href(listPath({ filter: 'all', feedId: feed.id }))}
              dir="auto"
            >
              {feed.title}
            </a>
          ) : (
            <span class="article-source two-lines" dir="auto">
              {siteOf(row)}
            </span>
          )}
          <h1 ref={heading} class={row.title ? undefined : 'visually-hidden'} tabIndex={-1}>
            {row.title || t.feeds.untitled}
          </h1>
          {body.entry ? (
            <EntryControls row={row} entry={body.entry} />
          ) : (
            <>
              <p class="hint byline">
                {row.author && (
                  <span>
                    <bdi>{row.author}</bdi>
                  </span>
                )}
                <span>
                  {row.author && <span class="byline-dot">{' · '}</span>}
                  <bdi>
                    {isSaved && row.published === null && t.reading.savedOn}
                    <time dateTime={new Date(time).toISOString()}>{formatDate(time, 'full')}</time>
                  </bdi>
                </span>
              </p>
              <FullTextControl row={row} fullText={fullText} isAlways={Boolean(feed?.wantsFullText)} />
            </>
          )}
        </header>
        <Recordings row={row} enclosures={body.enclosures} feedTitle={feed?.title} />
        <Content html={html} link={row.link} onLaidOut={setText} />
        {!html.trim() && !isSaved && !body.entry && body.enclosures.length === 0 && (
          <p class="hint">{t.feeds.noContent}</p>
        )}
        <Attachments enclosures={body.enclosures} />
        <NoteLinks heading={t.clips.notesOnItem} notes={notes} />
      </article>
    </div>
  );
}
