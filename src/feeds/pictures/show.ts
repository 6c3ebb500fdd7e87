import { onChange, touches } from '../../store/changes';
import { readPicture } from '../../store/pictures';
import { isOnline } from '../../ui/environment';

export interface ShownPicture {
  /** Resolves once the image has its source, and its size if it is stored. */
  placed: Promise<void>;
  release: () => void;
}

/**
 * Gives `image` the stored picture at `address`, or else the publisher's. While it has neither it is missing, and it
 * tries again when the picture is stored or the network returns.
 */
export function showPicture(
  image: HTMLImageElement,
  address: string,
  onMissing: (isMissing: boolean) => void,
): ShownPicture {
  const released = new AbortController();
  const { signal } = released;
  let isMissing = false;
  const revoke = (): void => {
    if (image.src.startsWith('blob:')) URL.revokeObjectURL(image.src);
  };
  const place = async (): Promise<void> => {
    const stored = await readPicture(address).catch(() => undefined);
    if (signal.aborted) return;
    revoke();
    if (stored?.width && stored.height && !image.hasAttribute('width') && !image.hasAttribute('height')) {
      image.width = stored.width;
      image.height = stored.height;
    }
    // A lazy image that is hidden behind its placeholder would never load.
    if (isMissing) image.loading = 'eager';
    const source = stored?.source ?? address;
    image.src = typeof source === 'string' ? source : URL.createObjectURL(source);
  };
  image.addEventListener('load', () => onMissing((isMissing = false)), { signal });
  image.addEventListener('error', () => onMissing((isMissing = true)), { signal });
  const stops = [
    onChange(['pictures'], (change) => isMissing && touches(change, address) && void place()),
    isOnline.subscribe(() => isMissing && isOnline.value && void place()),
  ];
  return {
    placed: place(),
    release: () => {
      released.abort();
      for (const stop of stops) stop();
      revoke();
    },
  };
}
