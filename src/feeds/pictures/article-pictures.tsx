import { ImageOff } from 'lucide';
import { render } from 'preact';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { showPicture, type ShownPicture } from './show';
import './pictures.css';

const INLINE_PIXELS = 48;

/** Its words are drawn from an attribute, so that they are no part of the article's text. */
function placeholderFor(image: HTMLImageElement): HTMLElement {
  const placeholder = document.createElement('span');
  const isSmall = ['width', 'height'].some((side) => Number(image.getAttribute(side) ?? NaN) < INLINE_PIXELS);
  const isInline = isSmall || /^\p{Extended_Pictographic}\P{Letter}*$/u.test(image.alt);
  placeholder.className = isInline ? 'missing-icon' : 'missing-picture';
  placeholder.role = 'img';
  placeholder.ariaLabel = image.alt || t.reading.missingPicture;
  placeholder.dataset.text = isInline ? image.alt : placeholder.ariaLabel;
  if (!isInline) render(<Icon icon={ImageOff} />, placeholder);
  return placeholder;
}

/** Call before `content` is put on the page, where its images would start to load from the publisher. */
export function showArticlePictures(content: ParentNode): ShownPicture[] {
  return [...content.querySelectorAll<HTMLImageElement>('img[src^="http" i]')].map((image) => {
    const address = image.getAttribute('src') ?? '';
    image.removeAttribute('src');
    const placeholder = placeholderFor(image);
    return showPicture(image, address, (isMissing) => {
      image.hidden = isMissing;
      if (isMissing) image.after(placeholder);
      else placeholder.remove();
    });
  });
}
