import { ChevronDown, ChevronUp, ExternalLink, FileQuestionMark, Mail, Share2, Star } from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useLayoutEffect } from 'preact/hooks';
import type { Feed } from '../../store/feeds';
import { readItemBody, readItemRow, setItemState } from '../../store/items';
import type { ItemBody, ItemRow } from '../../store/schema';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { Icon, IconButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { mailAddress, share } from '../../ui/sharing';
import { useShortcuts } from '../../ui/shortcuts';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { readAction, starAction } from '../items/actions';
import type { ItemSource } from '../items/item-source';
import { listPath } from '../view';
import { Article } from './Article';
import './reader.css';

interface ReaderProps {
  id: string;
  source: ItemSource;
  feeds: Feed[];
  onMove: (step: 1 | -1) => void;
}

function OpenItem({
  row,
  body,
  source,
  feeds,
  onMove,
}: ReaderProps & { row: ItemRow; body: ItemBody }): VNode {
  const toggleRead = readAction(row, source);
  const toggleStar = starAction(row, source);
  const { link } = row;
  const shared = link ? { title: row.title, url: link } : { title: row.title, text: row.summary };
  useDocumentTitle(row.title || t.feeds.untitled);
  useShortcuts({
    m: toggleRead.run,
    s: toggleStar.run,
    v: () => link && window.open(link, '_blank', 'noopener,noreferrer'),
    Escape: () => goBack(listPath(source.view)),
  });
  useLayoutEffect(() => {
    source.kept.add(row.id);
    if (!row.read) attempt(setItemState([row.id], { read: true }));
    // Only on opening: an item that is then marked unread stays so.
    // oxlint-disable-next-line react/exhaustive-deps
  }, []);

  return (
    <div class="reader">
      <PaneHeader parent={listPath(source.view)}>
        <span class="spacer" />
        <a class="icon-button" href={mailAddress(shared)} aria-label={t.feeds.mail} title={t.feeds.mail}>
          <Icon icon={Mail} />
        </a>
        <IconButton icon={Share2} label={t.common.share} onClick={() => attempt(share(shared))} />
        {link && (
          <a
            class="icon-button"
            href={link}
            target="_blank"
            rel="noopener noreferrer"
            aria-label={t.feeds.openOriginal}
            title={t.feeds.openOriginal}
          >
            <Icon icon={ExternalLink} />
          </a>
        )}
      </PaneHeader>
      <Article row={row} html={body.content} feed={feeds.find(({ id }) => id === row.feedId)} />
      <div class="reader-bar">
        <IconButton icon={toggleRead.icon} label={toggleRead.label} onClick={toggleRead.run} />
        <IconButton icon={Star} label={t.feeds.star} aria-pressed={row.starred} onClick={toggleStar.run} />
        <IconButton icon={ChevronUp} label={t.feeds.previous} onClick={() => onMove(-1)} />
        <IconButton icon={ChevronDown} label={t.feeds.next} onClick={() => onMove(1)} />
      </div>
    </div>
  );
}

export function Reader(props: ReaderProps): VNode {
  const { id, source } = props;
  const item = useStored(
    useCallback(() => Promise.all([readItemRow(id), readItemBody(id)]), [id]),
    'items',
  );
  if (!item) return <Loading />;
  const [row, body] = item;
  if (row && body) return <OpenItem key={id} {...props} row={row} body={body} />;
  return (
    <>
      <PaneHeader parent={listPath(source.view)} />
      <EmptyState icon={FileQuestionMark} title={t.feeds.missingTitle} text={t.feeds.missingText} />
    </>
  );
}
