import { Dialog } from '../../ui/Dialog';
import { t } from '../../ui/messages';
import { showOverlay } from '../../ui/overlay';
import './ShortcutsDialog.css';

export function showShortcuts(): void {
  showOverlay(
    <Dialog title={t.app.shortcuts}>
      <dl class="shortcuts">
        {[...t.app.shortcutList, ...t.feeds.shortcutList].map(([keys, meaning]) => (
          <div key={keys}>
            <dt>
              {keys.split(' ').map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Dialog>,
  );
}
