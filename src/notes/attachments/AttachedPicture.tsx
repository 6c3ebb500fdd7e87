import { ImageOff } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { onChange, touches } from '../../store/changes';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { pictureAddress } from './files';

export function AttachedPicture({ id, alt }: { id: string; alt: string }): VNode | null {
  const [address, setAddress] = useState<string | null>();
  // A note can arrive by sync before its pictures do.
  const [arrivals, setArrivals] = useState(0);
  useLayoutEffect(() =>
    onChange(
      ['attachments'],
      (change) => address === null && touches(change, id) && setArrivals(arrivals + 1),
    ),
  );
  useLayoutEffect(() => {
    const loading = pictureAddress(id).catch(() => null);
    void loading.then(setAddress);
    return () => void loading.then((loaded) => loaded && URL.revokeObjectURL(loaded));
  }, [id, arrivals]);
  if (address === undefined) return null;
  if (address) return <img src={address} alt={alt} onError={() => setAddress(null)} />;
  return (
    <span class="chip">
      <Icon icon={ImageOff} />
      {t.editor.pictureMissing(alt)}
    </span>
  );
}
