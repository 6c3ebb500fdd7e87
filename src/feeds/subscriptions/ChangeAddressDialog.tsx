import { Link } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isSearchAddress } from '../../formats/list/search-address';
import type { Feed } from '../../store/feeds';
import { Dialog } from '../../ui/Dialog';
import { TextButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { AddressField } from '../../ui/TextField';
import { attempt, describeError } from '../../ui/toast';
import { useUnmountSignal } from '../../ui/use-unmount-signal';
import { inBackground } from '../../workers/client';
import { addressesFor } from './address';
import { changeAddress } from './change-address';
import { Choices } from './Choices';
import type { FeedChoice } from './find-feeds';

interface Step {
  isBusy?: boolean;
  error?: string;
  choices?: FeedChoice[];
}

function ChangeAddressDialog({ feed }: { feed: Feed }): VNode {
  const [typed, setTyped] = useState(feed.url);
  const [{ isBusy, error, choices }, setStep] = useState<Step>({});
  const [likeliest] = addressesFor(typed);
  const closing = useUnmountSignal();

  const take = (url: string): void => {
    closeOverlay();
    attempt(changeAddress(feed, url));
  };
  const look = async (): Promise<void> => {
    if (!likeliest) return setStep({ error: t.feeds.problem({ kind: 'network', fault: 'bad-address' }) });
    if (isSearchAddress(likeliest)) return take(likeliest);
    setStep({ isBusy: true });
    const found = await inBackground('findFeeds', typed, { signal: closing });
    if (closing.aborted) return;
    if (!Array.isArray(found)) setStep({ error: t.feeds.problem(found) });
    else if (found.length > 1) setStep({ choices: found });
    else take(found[0].url);
  };
  const run = (): void => void look().catch((failure: unknown) => setStep({ error: describeError(failure) }));

  return (
    <Dialog title={t.feeds.changeAddress} submit={{ label: t.common.save, disabled: isBusy, run }}>
      <AddressField label={t.feeds.address} value={typed} onValue={setTyped} />
      {error && (
        <p class="problem" role="alert">
          {error}
        </p>
      )}
      {error && likeliest && (
        <div>
          <TextButton icon={Link} label={t.feeds.useAddressAnyway} onClick={() => take(likeliest)} />
        </div>
      )}
      {choices && <Choices choices={choices} onChoose={take} />}
      {!error && !choices && (
        <p class="hint" role="status">
          {isBusy ? t.feeds.looking : t.feeds.changeAddressHint}
        </p>
      )}
    </Dialog>
  );
}

export function showChangeAddress(feed: Feed): void {
  showOverlay(<ChangeAddressDialog feed={feed} />);
}
