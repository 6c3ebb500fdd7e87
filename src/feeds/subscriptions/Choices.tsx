import { Rss } from 'lucide';
import type { VNode } from 'preact';
import { Icon } from '../../ui/Icon';
import { t } from '../../ui/messages';
import type { FeedChoice } from './find-feeds';

export function Choices({
  choices,
  onChoose,
}: {
  choices: FeedChoice[];
  onChoose: (url: string) => void;
}): VNode {
  return (
    <div class="choices" role="group" aria-label={t.feeds.chooseFeed}>
      <p class="hint" role="status">
        {t.feeds.chooseFeed}
      </p>
      {choices.map(({ url, title }) => (
        <button key={url} type="button" onClick={() => onChoose(url)}>
          <Icon icon={Rss} />
          <span>
            {title && <bdi class="one-line">{title}</bdi>}
            <span class="hint one-line">{url}</span>
          </span>
        </button>
      ))}
    </div>
  );
}
