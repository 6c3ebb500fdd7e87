import {
  ALargeSmall,
  ChevronDown,
  ChevronUp,
  ExternalLink,
  FileQuestionMark,
  Mail,
  Share2,
  Star,
  type IconNode,
} from 'lucide';
import type { VNode } from 'preact';
import { useCallback, useLayoutEffect, useRef } from 'preact/hooks';
import { ClipButton } from '../../clips/ClipButton';
import type { Feed } from '../../store/feeds';
import { readFullText } from '../../store/full-texts';
import { SAVED } from '../../store/item-rows';
import { readItemBody, readItemRow } from '../../store/items';
import { AppearanceRows } from '../../ui/AppearanceRows';
import { Dialog } from '../../ui/Dialog';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { Icon, IconButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { goBack } from '../../ui/navigation';
import { showOverlay } from '../../ui/overlay';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { mailAddress, share } from '../../ui/sharing';
import { useShortcuts } from '../../ui/shortcuts';
import { attempt } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { readAction, starAction, unsaveAction } from '../items/actions';
import type { ItemSource, Neighbours } from '../items/item-source';
import { siteOf } from '../items/site';
import { recordText, useEntry } from '../lists/use-entry';
import { listPath } from '../view';
import { Article, type WholeItem } from './Article';
import { inTurn, useItemShortcuts } from './keys';
import { useMarks } from './use-marks';
import './reader.css';

interface ReaderProps {
  id: string;
  source: ItemSource;
  feeds: Feed[];
  onMove: (to: keyof Neighbours) => void;
}

function showAppearance(): void {
  showOverlay(
    <Dialog title={t.reading.appearance}>
      <div class="setting-rows reader-appearance">
        <AppearanceRows />
      </div>
    </Dialog>,
  );
}

function MoveButtons({ id, source, onMove }: Omit<ReaderProps, 'feeds'>): VNode {
  const neighbours = useStored(
    useCallback(() => source.neighboursOf(id), [source, id]),
    'items',
  );
  const button = (to: keyof Neighbours, icon: IconNode): VNode => (
    <IconButton
      icon={icon}
      label={t.feeds[to]}
      disabled={neighbours && !neighbours[to]}
      onClick={() => onMove(to)}
    />
  );
  return (
    <>
      {button('previous', ChevronUp)}
      {button('next', ChevronDown)}
    </>
  );
}

function OpenItem({ item, source, feeds, onMove }: Omit<ReaderProps, 'id'> & { item: WholeItem }): VNode {
  const [row, mark] = useMarks(item.row);
  const unsave = row.feedId === SAVED && !row.orphaned && unsaveAction(row, source);
  const toggleRead = readAction(row, source, mark);
  const toggleStar = starAction(row, source, mark);
  const { link } = row;
  const feed = feeds.find(({ id }) => id === row.feedId);
  const fields = item.body.entry?.fields;
  const entry = useEntry(row);
  const text = fields ? recordText(fields, entry) : row.summary;
  const shared = link && !fields ? { title: row.title, url: link } : { title: row.title, text };
  useDocumentTitle(row.title || t.feeds.untitled);
  useItemShortcuts(row.id, {
    m: row.listId ? undefined : toggleRead.run,
    s: toggleStar.run,
    v: () => link && window.open(link, '_blank', 'noopener,noreferrer'),
  });
  useShortcuts({ Escape: () => inTurn(async () => goBack(listPath(source.view))) });
  useLayoutEffect(() => void source.kept.add(row.id), [source, row.id]);

  return (
    <div class="reader">
      <PaneHeader parent={listPath(source.view)}>
        <span class="spacer" />
        {unsave && <IconButton icon={unsave.icon} label={unsave.label} onClick={unsave.run} />}
        <IconButton icon={ALargeSmall} label={t.reading.appearance} onClick={showAppearance} />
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
      <Article {...item} feed={feed} />
      <div class="reader-bar">
        {!row.listId && (
          <IconButton icon={toggleRead.icon} label={toggleRead.label} onClick={toggleRead.run} />
        )}
        <IconButton icon={Star} label={t.feeds.star} aria-pressed={row.starred} onClick={toggleStar.run} />
        <ClipButton row={row} publisher={feed?.title ?? siteOf(row)} />
        <MoveButtons id={row.id} source={source} onMove={onMove} />
      </div>
    </div>
  );
}

async function readWholeItem(id: string): Promise<WholeItem | null> {
  const [row, body, fullText] = await Promise.all([readItemRow(id), readItemBody(id), readFullText(id)]);
  return row && body && { row, body, fullText };
}

export function Reader({ id, ...props }: ReaderProps): VNode {
  const { source } = props;
  const read = useStored(
    useCallback(() => readWholeItem(id), [id]),
    'items',
    'fullTexts',
  );
  // The last item stays until the next has been read, so that the bars do not blink between the two.
  const shown = useRef(read);
  if (read !== undefined) shown.current = read;
  const item = shown.current;
  if (item === undefined) return <Loading />;
  if (item) return <OpenItem key={item.row.id} {...props} item={item} />;
  return <MissingItem id={read === null ? id : ''} source={source} />;
}

function MissingItem({ id, source }: Pick<ReaderProps, 'id' | 'source'>): VNode {
  // So that no key waits for it to show.
  useItemShortcuts(id, { m: undefined, s: undefined, v: undefined, c: undefined });
  return (
    <>
      <PaneHeader parent={listPath(source.view)} />
      <EmptyState
        icon={FileQuestionMark}
        title={t.feeds.missingTitle}
        text={t.feeds.missingText}
        namesScreen
      />
    </>
  );
}
