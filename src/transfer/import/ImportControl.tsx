import { ArrowDownToLine } from 'lucide';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useCell } from '../../ui/cell';
import { t } from '../../ui/messages';
import { ProgressNotice } from '../../ui/ProgressNotice';
import { SettingRow } from '../../ui/SettingRow';
import { attempt } from '../../ui/toast';
import { chosenFrom, droppedFiles, pickFolder } from './choose';
import { importState, startImport } from './control';
import { NotesReport } from './NotesReport';
import type { ChosenFile } from './result';
import './import.css';

/** The whole window takes a drop, since a near miss would have the browser open the file in place of the app. */
function useDrop(): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const listen = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type !== 'drop') return;
      document.getElementById('import-file')?.scrollIntoView({ block: 'center' });
      attempt(startImport(droppedFiles(event.dataTransfer)));
    };
    const controller = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, listen, controller);
    return () => controller.abort();
  }, []);
  return isOver;
}

function take(files: ChosenFile[]): void {
  if (files.length > 0) attempt(startImport(files));
}

export function ImportControl(): VNode {
  const state = useCell(importState);
  const isOver = useDrop();
  const isBusy = state.step === 'running';
  return (
    <div class={isOver && !isBusy ? 'import-control is-target' : 'import-control'}>
      <SettingRow label={t.importing.fileInput} hint={t.importing.hint} controlId="import-file">
        <div class="import-pickers">
          <div class="button outlined file-button">
            <span aria-hidden>{t.importing.chooseFiles}</span>
            <input
              id="import-file"
              type="file"
              multiple
              disabled={isBusy}
              onChange={({ currentTarget: input }) => {
                take(chosenFrom(input.files));
                // Otherwise choosing the same file again would fire no event.
                input.value = '';
              }}
            />
          </div>
          <button
            type="button"
            class="button outlined"
            disabled={isBusy}
            onClick={() => attempt(pickFolder().then(take))}
          >
            {t.importing.chooseFolder}
          </button>
        </div>
      </SettingRow>
      {state.step === 'running' && (
        <ProgressNotice
          icon={ArrowDownToLine}
          text={t.importing.reading}
          label={t.importing.progress}
          done={state.done}
          total={state.total}
          onCancel={state.cancel}
        />
      )}
      {state.step === 'ended' && (
        <div class="setting-row">
          <NotesReport result={state.result} undone={state.undone} />
        </div>
      )}
    </div>
  );
}
