import type { VNode } from 'preact';
import { useCallback } from 'preact/hooks';
import { t } from '../../ui/messages';
import { useStored } from '../../ui/use-stored';
import { NoteLinks } from './NoteLinks';
import { readBacklinks } from './resolve';

export function Backlinks({ id, names }: { id: string; names: string[] }): VNode | null {
  const joined = names.join('\n');
  const rows = useStored(
    useCallback(() => readBacklinks(id, joined.split('\n')), [id, joined]),
    'noteFacts',
  );
  return <NoteLinks heading={t.editor.backlinks} notes={rows ?? []} />;
}
