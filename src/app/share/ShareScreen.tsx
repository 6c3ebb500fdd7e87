import { Bookmark, Paperclip, Rss, Share2, SquarePen, Trash2, TriangleAlert, type IconNode } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { saveForLater } from '../../feeds/pages/save';
import { showAddFeed } from '../../feeds/subscriptions/AddFeedDialog';
import { appendTo, createNote } from '../../notes/actions';
import { attachFiles } from '../../notes/attachments/files';
import { MAX_TITLE_LENGTH } from '../../notes/limits';
import { flushEdits } from '../../notes/unsaved';
import { notePath } from '../../notes/view';
import { randomId } from '../../store/ids';
import { addShare, readNewestShare, removeShare, type Share } from '../../store/shares';
import { EmptyState, Loading } from '../../ui/EmptyState';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { Notice } from '../../ui/Notice';
import { PaneHeader, useDocumentTitle } from '../../ui/Pane';
import { attempt, offerUndo, showToast } from '../../ui/toast';
import { useStored } from '../../ui/use-stored';
import { sharedBody, sharedLink } from './shared-link';
import './share.css';

async function saveAsNote(share: Share): Promise<string> {
  const id = randomId();
  const files = (await attachFiles(id, share.files)).join('\n');
  const titleFits = share.title.length <= MAX_TITLE_LENGTH;
  const body = [!titleFits && share.title, sharedBody(share), files].filter(Boolean).join('\n\n');
  return notePath(await createNote(titleFits ? share.title : '', (note) => appendTo(note, body), id));
}

function Choices({ shareKey, share }: { shareKey: number; share: Share }): VNode {
  const [isBusy, setBusy] = useState(false);
  const link = sharedLink(share);
  /** `take` resolves with the screen to go on to. The share is kept until what was made of it is stored. */
  const choice = (icon: IconNode, label: string, take: () => Promise<string>, after?: () => void): VNode => {
    const run = async (): Promise<void> => {
      setBusy(true);
      const path = await take().finally(() => setBusy(false));
      if (await flushEdits()) await removeShare(shareKey);
      navigate(path, { replace: true });
      if (after) after();
      // Nothing else leads back to a share that was left without a choice.
      else if (await readNewestShare())
        showToast(t.sharing.waiting, { label: t.sharing.showWaiting, run: () => navigate('/share') });
    };
    return (
      <button type="button" disabled={isBusy} onClick={() => attempt(run())}>
        <Icon icon={icon} />
        {label}
      </button>
    );
  };
  const offerBack = (): void =>
    offerUndo(t.sharing.discarded, () => addShare(share).then(() => navigate('/share')));
  return (
    <div class="choices">
      {choice(SquarePen, t.sharing.asNote, () => saveAsNote(share))}
      {link &&
        choice(Bookmark, t.sharing.readLater, async () => `/items/${await saveForLater(link, share.title)}`)}
      {link &&
        choice(
          Rss,
          t.sharing.subscribe,
          async () => '/feeds',
          () => showAddFeed(link),
        )}
      {choice(Trash2, t.sharing.discard, async () => '/notes', offerBack)}
    </div>
  );
}

export function ShareScreen({ failed }: { failed?: string }): VNode {
  const newest = useStored(readNewestShare);
  // Under the failure, an earlier share would pass for the one that failed.
  const waiting = failed ? null : newest;
  useDocumentTitle(t.sharing.title);
  return (
    <div class="pane">
      <PaneHeader title={t.sharing.title} />
      {failed && <Notice icon={TriangleAlert} isProblem text={t.sharing.failed} />}
      {waiting === undefined && <Loading />}
      {waiting === null && <EmptyState icon={Share2} title={t.sharing.noneTitle} text={t.sharing.noneText} />}
      {waiting && (
        <div class="pane-scroll">
          <div class="page">
            <div class="shared">
              {waiting.share.title && <h2 dir="auto">{waiting.share.title}</h2>}
              <p dir="auto">{sharedBody(waiting.share)}</p>
              <div class="chips">
                {waiting.share.files.map(({ name }, index) => (
                  <span key={index} class="chip">
                    <Icon icon={Paperclip} />
                    <bdi>{name}</bdi>
                  </span>
                ))}
              </div>
            </div>
            <Choices shareKey={waiting.key} share={waiting.share} />
          </div>
        </div>
      )}
    </div>
  );
}
