import type { ComponentChildren, VNode } from 'preact';
import { MenuButton, showMenu, type MenuItem } from '../menu';
import { t } from '../messages';
import { href, isPlainClick, navigate } from '../navigation';
import { useLongPress } from './use-long-press';

interface ListRowProps {
  path: string;
  isCurrent: boolean;
  /** Another row is open beside the list. Taking its place in the history keeps Back leading to the list. */
  replaces: boolean;
  menu?: () => MenuItem[];
  /** A finger or a button has lifted from the row, and the click is about to follow. */
  onRelease?: () => void;
  children: ComponentChildren;
}

export function ListRow({ path, isCurrent, replaces, menu, onRelease, children }: ListRowProps): VNode {
  const longPress = useLongPress((at) => menu && showMenu(t.common.rowMenu, menu(), at));
  return (
    <div class="row" {...(menu && longPress)}>
      <a
        href={href(path)}
        aria-current={isCurrent ? 'page' : undefined}
        draggable={false}
        data-native
        onPointerUp={onRelease}
        onClick={(event) => {
          if (!isPlainClick(event)) return;
          event.preventDefault();
          navigate(path, { replace: replaces });
        }}
      >
        {children}
      </a>
      {menu && <MenuButton label={t.common.rowMenu} items={menu} />}
    </div>
  );
}
