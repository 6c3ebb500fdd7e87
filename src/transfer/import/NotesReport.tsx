import type { VNode } from 'preact';
import { ImportReport } from '../../feeds/opml/ImportReport';
import { t } from '../../ui/messages';
import { href } from '../../ui/navigation';
import { ReportGroup } from '../../ui/ReportGroup';
import { attempt, describeError } from '../../ui/toast';
import { RestoreReport } from '../backup/RestoreReport';
import { undoImport } from './control';
import type { ImportResult, Mishap } from './result';
import type { Undone } from './undo';

/** So few reasons are shown without being asked for. */
const FEW = 5;

const reasonFor = ({ problem }: Mishap): string => t.feeds.problem({ kind: 'format', format: problem });
const titled = (title: string): string => title || t.importing.untitled;

function Mishaps({ name, mishaps }: { name: string; mishaps: Mishap[] }): VNode {
  return (
    <ReportGroup name={name} entries={mishaps} startsOpen={mishaps.length <= FEW}>
      {(mishap) => (
        <>
          <bdi class="import-name">{titled(mishap.name)}</bdi> {reasonFor(mishap)}
        </>
      )}
    </ReportGroup>
  );
}

function Notes({ result }: { result: ImportResult }): VNode {
  const { imported, alreadyThere, skipped, incomplete, copies } = result;
  return (
    <div class="import-report">
      <header>
        <p role="status">{t.importing.summary(imported.length)}</p>
        {imported.length > 0 && (
          <button type="button" class="button outlined" onClick={() => attempt(undoImport(result))}>
            {t.common.undo}
          </button>
        )}
      </header>
      <ReportGroup name={t.importing.imported} entries={imported}>
        {({ id, title }) => <a href={href(`/notes/${id}`)}>{titled(title)}</a>}
      </ReportGroup>
      <ReportGroup name={t.importing.alreadyThere} entries={alreadyThere}>
        {titled}
      </ReportGroup>
      <Mishaps name={t.importing.incomplete} mishaps={incomplete} />
      <Mishaps name={t.importing.skipped} mishaps={skipped} />
      <ReportGroup name={t.importing.copies} entries={copies}>
        {(path) => path}
      </ReportGroup>
    </div>
  );
}

function Problem({ text }: { text: string }): VNode {
  return (
    <p class="problem" role="alert">
      {text}
    </p>
  );
}

function UndoneNotes({ removed, spared }: Undone): VNode {
  return (
    <div class="import-report" role="status">
      <header>{t.importing.undone(removed)}</header>
      {spared > 0 && <p class="hint">{t.importing.spared(spared)}</p>}
    </div>
  );
}

/** What an import brought, what was here already, and what it skipped and why. */
export function NotesReport({ result, undone }: { result: ImportResult; undone?: Undone }): VNode {
  const { imported, alreadyThere, skipped, subscriptions, opened, backups, stopped } = result;
  const noteCount = imported.length + alreadyThere.length;
  const total = noteCount + skipped.length + subscriptions.length + opened.length + backups.length;
  const loneRefusal = total === 1 ? skipped[0] : undefined;
  return (
    <div class="import-outcome">
      {loneRefusal && <Problem text={reasonFor(loneRefusal)} />}
      {total === 0 && !stopped && <Problem text={t.importing.nothingFound} />}
      {undone ? (
        <UndoneNotes {...undone} />
      ) : (
        !loneRefusal && noteCount + skipped.length > 0 && <Notes result={result} />
      )}
      {stopped === 'cancelled' ? (
        <p class="hint">{t.importing.cancelled}</p>
      ) : (
        stopped && <Problem text={describeError(stopped.error)} />
      )}
      {subscriptions.map((outcome, index) => (
        <ImportReport key={index} outcome={outcome} />
      ))}
      {opened.map((title, index) => (
        <p key={index} role="status">
          {t.lists.fileOpened(title)}
        </p>
      ))}
      {backups.map((restored, index) => (
        <RestoreReport key={index} result={restored} />
      ))}
    </div>
  );
}
