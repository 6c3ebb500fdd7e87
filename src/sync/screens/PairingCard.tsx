import { Copy, Download } from 'lucide';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { saveFile } from '../../ui/files';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { copyText } from '../../ui/sharing';
import { attempt } from '../../ui/toast';

function QrCode({ text }: { text: string }): VNode {
  const { size, data } = useMemo(() => encode(text, { ecc: 'M', border: 4 }), [text]);
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg class="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={t.sync.qrCode}>
      <path d={squares.join('')} />
    </svg>
  );
}

export function PairingCard({ link }: { link: string }): VNode {
  const saveRecoveryCode = (): void =>
    saveFile(new File([t.sync.recoveryFile(link)], 'commonplace-recovery-code.txt', { type: 'text/plain' }));
  const isLoopback = /^(localhost|127\.|\[::1\])/.test(location.hostname);
  return (
    <div class="pairing">
      <QrCode text={link} />
      <div>
        <p>{t.sync.pairingHow}</p>
        <input
          class="input"
          type="text"
          readOnly
          aria-label={t.sync.pairingLink}
          value={link}
          onFocus={(event) => event.currentTarget.select()}
        />
        <p class="hint">
          <strong>{t.sync.linkIsKey}</strong> {t.sync.linkWarning} {isLoopback && t.sync.loopbackHint}
        </p>
        <div class="button-row">
          <button type="button" class="button outlined" onClick={() => attempt(copyText(link))}>
            <Icon icon={Copy} />
            {t.sync.copyLink}
          </button>
          <button type="button" class="button outlined" onClick={saveRecoveryCode}>
            <Icon icon={Download} />
            {t.sync.saveRecoveryCode}
          </button>
        </div>
      </div>
    </div>
  );
}
