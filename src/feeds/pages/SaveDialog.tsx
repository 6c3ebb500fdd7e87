import { BookmarkPlus } from 'lucide';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog } from '../../ui/Dialog';
import { TextButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { navigate } from '../../ui/navigation';
import { closeOverlay, showOverlay } from '../../ui/overlay';
import { AddressField } from '../../ui/TextField';
import { attempt } from '../../ui/toast';
import { addressesFor } from '../subscriptions/address';
import { listPath } from '../view';
import { saveForLater } from './save';

async function saveAndShow(address: string): Promise<void> {
  await saveForLater(address);
  closeOverlay();
  navigate(listPath({ filter: 'saved' }));
}

function SaveDialog(): VNode {
  const [address, setAddress] = useState('');
  const [refused, setRefused] = useState<string>();
  const save = (): void =>
    addressesFor(address).length > 0 ? attempt(saveAndShow(address)) : setRefused(address);
  return (
    <Dialog
      title={t.reading.savePage}
      submit={{ label: t.common.save, disabled: !address.trim(), run: save }}
    >
      <AddressField
        label={t.reading.pageAddress}
        value={address}
        onValue={setAddress}
        placeholder="example.com/article"
      />
      {refused === address ? (
        <p class="problem" role="alert">
          {t.reading.notAnAddress}
        </p>
      ) : (
        <p class="hint">{t.reading.saveHint}</p>
      )}
    </Dialog>
  );
}

export function showSaveDialog(): void {
  showOverlay(<SaveDialog />);
}

/** For a dialog in which `address` turned out to be a page with no feed. */
export function SaveInstead({ address }: { address: string }): VNode {
  return (
    <TextButton
      icon={BookmarkPlus}
      label={t.reading.saveInstead}
      onClick={() => attempt(saveAndShow(address))}
    />
  );
}
