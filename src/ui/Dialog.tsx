import type { ComponentChildren, VNode } from 'preact';
import { t } from './messages';
import { closeOverlay, Modal } from './overlay';

interface DialogProps {
  title: string;
  children: ComponentChildren;
  /** Without it the dialog only informs, and has a single Close button. */
  submit?: { label: string; disabled?: boolean; run: () => void };
}

export function Dialog({ title, children, submit }: DialogProps): VNode {
  return (
    <Modal class="dialog" aria-labelledby="dialog-title">
      <form
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          if (!submit?.disabled) submit?.run();
        }}
      >
        <h2 id="dialog-title">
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
