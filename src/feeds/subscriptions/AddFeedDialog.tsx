import { FolderOpen } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { formatBytes } from '../../ui/bytes';
import { Dialog } from '../../ui/Dialog';
import { TextButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { AddressField } from '../../ui/TextField';
import { describeError, showToast } from '../../ui/toast';
import { useUnmountSignal } from '../../ui/use-unmount-signal';
import { inBackground } from '../../workers/client';
import { pickFeedFile } from '../lists/pick-file';
import { isPageWithoutFeed } from '../net/problem';
import { SaveInstead } from '../pages/SaveDialog';
import { listPath } from '../view';
import { Choices } from './Choices';
import type { FeedChoice } from './find-feeds';

interface Step {
  isBusy?: boolean;
  /** Bytes downloaded so far. */
  received?: number;
  error?: string;
  choices?: FeedChoice[];
  /** The address of a page that has no feed. */
  page?: string;
}

function AddFeedDialog({ initial }: { initial: string }): VNode {
  const [address, setAddress] = useState(initial);
  const [{ isBusy, received, error, choices, page }, setStep] = useState<Step>({});
  const closing = useUnmountSignal();

  const subscribe = async (typed: string): Promise<void> => {
    setStep({ isBusy: true });
    const outcome = await inBackground('subscribe', typed, {
      signal: closing,
      onProgress: ({ done }) => setStep({ isBusy: true, received: done }),
    });
    if (closing.aborted) return;
    if (outcome.kind === 'failed') {
      const page = isPageWithoutFeed(outcome.problem) ? typed : undefined;
      return setStep({ error: t.feeds.problem(outcome.problem), choices, page });
    }
    if (outcome.kind === 'choose') return setStep({ choices: outcome.choices });
    closeOverlay();
    navigate(listPath({ filter: 'all', feedId: outcome.feedId }));
    if (outcome.kind === 'already-subscribed') showToast(t.feeds.alreadySubscribed(outcome.title));
  };
  const openFile = async (): Promise<void> => {
    const outcome = await pickFeedFile();
    if (outcome?.kind === 'failed') return setStep({ error: t.feeds.problem(outcome.problem) });
    if (!outcome) return;
    closeOverlay();
    navigate(listPath({ filter: 'all', feedId: outcome.feedId }));
  };
  const showFailure = (failure: unknown): void => setStep({ error: describeError(failure) });
  const start = (typed: string): void => void subscribe(typed).catch(showFailure);
  const busyText = received ? t.lists.downloading(formatBytes(received)) : t.feeds.looking;

  return (
    <Dialog
      title={t.feeds.addFeedTitle}
      submit={{ label: t.feeds.subscribe, disabled: isBusy || !address.trim(), run: () => start(address) }}
    >
      <AddressField label={t.feeds.address} value={address} onValue={setAddress} placeholder="example.com" />
      {error && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      {page && <SaveInstead address={page} />}
      {choices && <Choices choices={choices} onChoose={start} />}
      {!error && !choices && (
        <p class="hint" role="status">
          {isBusy ? busyText : t.feeds.addressHint}
        </p>
      )}
      {!choices && !page && (
        <div>
          <TextButton
            icon={FolderOpen}
            label={t.lists.openFile}
            disabled={isBusy}
            onClick={() => void openFile().catch(showFailure)}
          />
        </div>
      )}
    </Dialog>
  );
}

export function showAddFeed(address = ''): void {
  showOverlay(<AddFeedDialog initial={address} />);
}
