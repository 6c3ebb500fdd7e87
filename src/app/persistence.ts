import { Cell } from '../ui/cell';

/** Whether the browser has promised not to evict the library; null until it has answered. */
export const isPersistent = new Cell<boolean | null>(null);

export async function requestPersistence(): Promise<boolean> {
  // Outside a secure context there is no storage manager.
  const granted = isSecureContext && (await navigator.storage.persist().catch(() => false));
  return (isPersistent.value = granted);
}
