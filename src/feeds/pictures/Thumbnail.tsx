import { Image } from 'lucide';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { webAddress } from '../../formats/addresses';
import { Icon } from '../../ui/Icon';
import { showPicture } from './show';
import './pictures.css';

/** Its box is there from the start, so nothing moves when the picture arrives. */
export function Thumbnail({ address }: { address: string }): VNode {
  const image = useRef<HTMLImageElement>(null);
  const [isMissing, setMissing] = useState(true);
  // A backup can name any address.
  useLayoutEffect(
    () =>
      image.current && webAddress(address)
        ? showPicture(image.current, address, setMissing).release
        : undefined,
    [address],
  );
  return (
    <span class={isMissing ? 'thumbnail' : 'thumbnail is-filled'}>
      {isMissing && <Icon icon={Image} />}
      <img ref={image} alt="" decoding="async" draggable={false} referrerpolicy="no-referrer" />
    </span>
  );
}
