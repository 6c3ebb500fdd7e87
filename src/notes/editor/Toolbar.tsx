import type { Command, EditorView } from '@codemirror/view';
import {
  Bold,
  Brackets,
  Camera,
  Heading,
  Italic,
  List,
  ListTodo,
  Paperclip,
  Quote,
  Redo2,
  Undo2,
  type IconNode,
} from 'lucide';
import type { RefObject, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { yUndoManagerKeymap } from 'y-codemirror.next';
import { IconButton } from '../../ui/Icon';
import { t } from '../../ui/messages';
import { attempt } from '../../ui/toast';
import { useAfterPaint } from '../../ui/use-after-paint';
import { startLink, toggleLineStart, toggleWrap } from './commands';
import { insertFiles } from './intake';

type ToolName = keyof typeof t.editor.tools;

// The library exports its undo and redo only as key bindings.
const boundTo =
  (key: string): Command =>
  (view) =>
    yUndoManagerKeymap.find((binding) => binding.key === key)?.run?.(view) ?? false;

const FORMATS: [ToolName, IconNode, Command][] = [
  ['checklist', ListTodo, toggleLineStart('- [ ] ')],
  ['list', List, toggleLineStart('- ')],
  ['heading', Heading, toggleLineStart('## ')],
  ['bold', Bold, toggleWrap('**')],
  ['link', Brackets, startLink],
];
const MORE: [ToolName, IconNode, Command][] = [
  ['italic', Italic, toggleWrap('_')],
  ['quote', Quote, toggleLineStart('> ')],
  ['undo', Undo2, boundTo('Mod-z')],
  ['redo', Redo2, boundTo('Mod-y')],
];

interface ToolbarProps {
  noteId: string;
  viewRef: RefObject<EditorView | null>;
}

function FileTool({ noteId, viewRef, usesCamera }: ToolbarProps & { usesCamera: boolean }): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <IconButton
        icon={usesCamera ? Camera : Paperclip}
        label={usesCamera ? t.editor.tools.camera : t.editor.tools.attach}
        onClick={() => input.current?.click()}
      />
      <input
        ref={input}
        type="file"
        hidden
        {...(usesCamera ? { accept: 'image/*', capture: 'environment' } : { multiple: true })}
        onChange={({ currentTarget: picker }) => {
          if (viewRef.current) attempt(insertFiles(viewRef.current, noteId, [...(picker.files ?? [])]));
          picker.value = '';
        }}
      />
    </>
  );
}

/** At the foot of the pane, which on a phone the keyboard pushes up. */
export function Toolbar(props: ToolbarProps): VNode {
  // Its buttons take as long to draw as the text, which should not wait for them.
  if (!useAfterPaint()) return <div class="toolbar" />;
  const tool = ([name, icon, command]: (typeof FORMATS)[number]): VNode => (
    <IconButton
      key={name}
      icon={icon}
      label={t.editor.tools[name]}
      onClick={() => {
        const view = props.viewRef.current;
        view?.focus();
        if (view) command(view);
      }}
    />
  );
  return (
    // Taking the press leaves focus in the text, and so the keyboard up.
    <div
      class="toolbar"
      role="group"
      aria-label={t.editor.toolbar}
      onMouseDown={(event) => event.preventDefault()}
    >
      {FORMATS.map(tool)}
      <FileTool {...props} usesCamera={false} />
      {matchMedia('(pointer: coarse)').matches && <FileTool {...props} usesCamera />}
      {MORE.map(tool)}
    </div>
  );
}
