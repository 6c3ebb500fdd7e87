import { Paperclip } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Icon } from '../../ui/Icon';
import { href, isPlainClick } from '../../ui/navigation';
import { attempt } from '../../ui/toast';
import { follow } from '../links/follow';
import type { Target } from '../markdown/target';
import type { OpenNote } from '../open-note';
import { tickBox } from '../tasks/task-lines';
import { renderMarkdown } from './render';
import '../../ui/prose.css';
import './reading.css';

function TargetLink({
  target,
  note,
  children,
}: {
  target: Target;
  note: OpenNote;
  children: ComponentChildren;
}): VNode {
  return (
    <a
      class={`${target.kind}-link`}
      // Only a web address is known before the click. The others are looked up then.
      href={target.kind === 'web' ? target.url : href('/notes')}
      // A note's name may run in another direction than the sentence around it.
      dir={target.kind === 'note' ? 'auto' : undefined}
      rel="noopener noreferrer"
      data-native
      onClick={(event) => {
        if (target.kind === 'web' && !isPlainClick(event)) return;
        event.preventDefault();
        attempt(follow(target, note));
      }}
    >
      {target.kind === 'attachment' && <Icon icon={Paperclip} />}
      {children}
    </a>
  );
}

export function ReadingView({ note, body }: { note: OpenNote; body: string }): VNode {
  const content = useMemo(
    () =>
      renderMarkdown(body, {
        link: (target, label) => (
          <TargetLink target={target} note={note}>
            {label}
          </TargetLink>
        ),
        onTick: (box, isDone) => tickBox(note, box, isDone),
      }),
    [note, body],
  );
  return <div class="prose note-reading">{content}</div>;
}
