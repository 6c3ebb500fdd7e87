import { t } from './messages';
import { showToast } from './toast';

export async function copyText(text: string): Promise<void> {
  if (isSecureContext) {
    await navigator.clipboard.writeText(text);
  } else {
    // Plain HTTP has no Clipboard API, only the older command.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    };
    document.addEventListener('copy', fill, { once: true, capture: true });
    document.execCommand('copy');
  }
  showToast(t.common.copied);
}

interface Shared {
  title: string;
  text?: string;
  url?: string;
}

const asText = ({ title, text, url }: Shared): string => [title, text, url].filter(Boolean).join('\n\n');

/** Opens the system's share sheet, or copies where the browser has none. */
export async function share(shared: Shared): Promise<void> {
  if (!navigator.share) return copyText(shared.url ?? asText(shared));
  try {
    await navigator.share(shared);
  } catch (error) {
    const wasDismissed = error instanceof DOMException && error.name === 'AbortError';
    if (!wasDismissed) throw error;
  }
}

export function mailAddress(shared: Shared): string {
  // Half a surrogate pair, which a publisher's cut-off text can end in, makes encodeURIComponent throw.
  const encode = (text: string): string => encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
  const body = asText({ ...shared, title: '' }).replaceAll('\n', '\r\n');
  return `mailto:?subject=${encode(shared.title)}&body=${encode(body)}`;
}
