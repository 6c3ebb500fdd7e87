import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isStorageFull } from '../store/database';
import { Cell, useCell } from './cell';
import { t } from './messages';
import './toast.css';

interface Toast {
  text: string;
  action?: { label: string; run: () => void };
}

const SHOWN_MS = 8000;
const toast = new Cell<Toast | null>(null);

export function showToast(text: string, action?: Toast['action']): void {
  toast.value = { text, action };
}

function hideToast(): void {
  toast.value = null;
}

export function offerUndo(text: string, undo: () => Promise<unknown>): void {
  showToast(text, { label: t.common.undo, run: () => attempt(undo()) });
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

export function describeError(error: unknown): string {
  return isStorageFull(error) ? t.common.storageFull : t.common.failed(causeOf(error));
}

/** For work that nobody awaits: a failure is shown rather than lost. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => showToast(describeError(error)));
}

/** Runs the action of the toast on screen, if it has one. */
export function runToastAction(): void {
  const action = toast.value?.action;
  hideToast();
  action?.run();
}

function ToastView({ shown }: { shown: Toast }): VNode {
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    const timer = isHeld ? undefined : setTimeout(hideToast, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown, isHeld]);
  const hold = (): void => setHeld(true);
  const release = (): void => setHeld(false);
  return (
    <div class="toast" onPointerEnter={hold} onPointerLeave={release} onFocusIn={hold} onFocusOut={release}>
      <span>{shown.text}</span>
      {shown.action && (
        <button type="button" class="button" onClick={runToastAction}>
          {shown.action.label}
        </button>
      )}
    </div>
  );
}

export function ToastHost(): VNode {
  const shown = useCell(toast);
  return (
    <div class="toast-host" role="status">
      {shown && <ToastView shown={shown} />}
    </div>
  );
}
