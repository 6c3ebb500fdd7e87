import type { VNode } from 'preact';
import { t } from '../../ui/messages';
import type { RestoreResult, SkipReason } from './report';
import './RestoreReport.css';

/** More names than this would only be scrolled past. The rest are counted. */
const NAMES_SHOWN = 20;

function describeCounts(counts: Record<string, number>): string[] {
  const names: Partial<Record<string, (count: number) => string>> = t.backup.kinds;
  return Object.entries(counts).map(([kind, count]) => (names[kind] ?? t.backup.kinds.other)(count));
}

function describeSkipped(skipped: RestoreResult['skipped']): string[] {
  const named = skipped.filter(({ name }) => name).slice(0, NAMES_SHOWN);
  const rest: Record<string, number> = {};
  for (const entry of skipped) if (!named.includes(entry)) rest[entry.kind] = (rest[entry.kind] ?? 0) + 1;
  return [...named.map(({ name }) => name), ...describeCounts(rest)];
}

function Line({ name, parts }: { name: string; parts: string[] }): VNode | null {
  if (parts.length === 0) return null;
  return (
    <div>
      <dt>{name}</dt>
      <dd dir="auto">{new Intl.ListFormat(undefined, { style: 'narrow' }).format(parts)}</dd>
    </div>
  );
}

/** What a restore brought, what was already here, and what it skipped and why. */
export function RestoreReport({ result }: { result: RestoreResult }): VNode {
  const { restored, alreadyThere, skipped, problems } = result;
  return (
    <div class="restore-report">
      {problems.length === 0 && <p role="status">{t.backup.summary(Object.keys(restored).length)}</p>}
      {problems.map((problem) => (
        <p key={problem} class="problem" role="alert">
          {t.backup.problems[problem]}
        </p>
      ))}
      <dl>
        <Line name={t.backup.restored} parts={describeCounts(restored)} />
        <Line name={t.backup.alreadyThere} parts={describeCounts(alreadyThere)} />
        {(Object.keys(t.backup.reasons) as SkipReason[]).map((reason) => (
          <Line
            key={reason}
            name={t.backup.reasons[reason]}
            parts={describeSkipped(skipped.filter((entry) => entry.reason === reason))}
          />
        ))}
      </dl>
    </div>
  );
}
