import type { ComponentChildren, VNode } from 'preact';
import { t } from './messages';
import { closeOverlay, Modal } from './overlay';

interface DialogProps {
  title: string;
  children: ComponentChildren;
  /** Without it the dialog only informs, and has a single Close button. */
  submit?: { label: string; disabled?: boolean; run: () => void };
}

/** The browser scrolls to the first control, which in a long dialog may be its last line. */
function startAtTop(dialog: HTMLDialogElement): void {
  if (dialog.scrollTop === 0 || !document.activeElement?.matches('button')) return;
  dialog.querySelector('h2')?.focus();
  dialog.scrollTop = 0;
}

export function Dialog({ title, children, submit }: DialogProps): VNode {
  return (
    <Modal class="dialog" aria-labelledby="dialog-title" onShown={startAtTop}>
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (!submit?.disabled) submit?.run();
        }}
      >
        <h2 id="dialog-title" tabIndex={-1}>
          <bdi>{title}</bdi>
        </h2>
        {children}
        <div class="button-row">
          <button type="button" class="button" onClick={closeOverlay}>
            {submit ? t.common.cancel : t.common.close}
          </button>
          {submit && (
            // A truly disabled button would drop the focus while its work runs.
            <button type="submit" class="button primary" aria-disabled={submit.disabled}>
              {submit.label}
            </button>
          )}
        </div>
      </form>
    </Modal>
  );
}
