import { useState } from 'preact/hooks';
import { t } from '../../ui/messages';
import { describeError } from '../../ui/toast';
import { commandSync } from '../control';
import type { SyncCommand } from '../jobs';

interface CommandRunner {
  isBusy: boolean;
  /** Why the last command failed. */
  error: string | undefined;
  run: (command: SyncCommand, onSuccess?: () => void) => void;
}

export function useSyncCommand(): CommandRunner {
  const [{ isBusy = false, error }, setStep] = useState<{ isBusy?: boolean; error?: string }>({});
  const run = async (command: SyncCommand, onSuccess?: () => void): Promise<void> => {
    // Outside a secure context there is no Web Crypto.
    if (!isSecureContext) return setStep({ error: t.sync.needsHttps });
    setStep({ isBusy: true });
    const fault = await commandSync(command);
    setStep({ error: fault ? t.sync.fault(fault) : undefined });
    if (!fault) onSuccess?.();
  };
  return {
    isBusy,
    error,
    run: (...given) =>
      void run(...given).catch((failure: unknown) => setStep({ error: describeError(failure) })),
  };
}
