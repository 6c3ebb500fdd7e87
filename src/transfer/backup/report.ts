import type { BackupKind } from './format';

/** `erased`: deleted for good on this device since the backup was made. `missing`: its file is not in the zip. */
export type SkipReason = 'erased' | 'damaged' | 'missing';

/** `restored` also covers a record that was merged with this device's copy and added something to it. */
export type Outcome = 'restored' | 'alreadyThere' | SkipReason;

export type BackupProblem =
  /** With these two, nothing was restored. */
  | 'not-a-backup'
  | 'too-new'
  /** With these, all that was sound and known was restored. */
  | 'partly-newer'
  | 'cut-off'
  | 'damaged'
  | 'storage-full'
  | 'cancelled';

export interface RestoreResult {
  restored: Partial<Record<BackupKind, number>>;
  alreadyThere: Partial<Record<BackupKind, number>>;
  /** `name` is a title or a file's name, and empty when there is none to be read. */
  skipped: { kind: BackupKind; name: string; reason: SkipReason }[];
  problems: BackupProblem[];
}
