import { ArrowLeft, Settings, type IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useCell } from './cell';
import { hasTwoPanes } from './environment';
import { settleFocus } from './focus';
import { Icon, IconButton } from './Icon';
import { t } from './messages';
import { goBack, href } from './navigation';
import './Pane.css';

interface PanesProps {
  list: ComponentChildren;
  detail: ComponentChildren;
  /** Stands in the detail's place on a wide screen while nothing is open. */
  placeholder: ComponentChildren;
}

/** A list beside its detail where both fit, and otherwise whichever is in front. */
export function Panes({ list, detail, placeholder }: PanesProps): VNode {
  const showsBoth = useCell(hasTwoPanes);
  return (
    <>
      {(showsBoth || !detail) && <div class="pane list-pane">{list}</div>}
      {(showsBoth || detail) && <div class="pane detail-pane">{detail || placeholder}</div>}
    </>
  );
}

export function useDocumentTitle(title: string | undefined): void {
  useEffect(() => {
    if (title) document.title = t.common.documentTitle(title);
  });
}

interface PaneHeaderProps {
  title?: string;
  /** Shows a Back button, which goes here when there is no history to go back through. */
  parent?: string;
  /** Actions. */
  children?: ComponentChildren;
}

export function PaneHeader({ title, parent, children }: PaneHeaderProps): VNode {
  // A screen may arrive after its navigation, once its code or its data has been read.
  useEffect(settleFocus, []);
  return (
    <header class="pane-header">
      {parent && <IconButton icon={ArrowLeft} label={t.common.back} onClick={() => goBack(parent)} />}
      {title && (
        <h1 class="two-lines" tabIndex={-1}>
          <bdi>{title}</bdi>
        </h1>
      )}
      {children}
    </header>
  );
}

/** The way to Settings on a phone, whose bottom bar has no room for it. */
export function SettingsLink(): VNode | null {
  return useCell(hasTwoPanes) ? null : (
    <a class="icon-button" href={href('/settings')} aria-label={t.app.settings}>
      <Icon icon={Settings} />
    </a>
  );
}

/** A screen's main action. Put it in the header: on a touch screen it floats under the thumb instead. */
export function MainAction({ icon, label, run }: { icon: IconNode; label: string; run: () => void }): VNode {
  return <IconButton class="icon-button main-action" icon={icon} label={label} onClick={run} />;
}
