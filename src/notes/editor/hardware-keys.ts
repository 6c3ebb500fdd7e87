import { runScopeHandlers, ViewPlugin } from '@codemirror/view';

/**
 * On Android CodeMirror handles Enter and Backspace a frame late, to cope with on-screen keyboards, and quick
 * typing can overtake them. A real keyboard, whose keys have a `code`, needs no such wait.
 */
export const hardwareKeys = ViewPlugin.define((view) => {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!['Enter', 'Backspace'].includes(event.code) || event.isComposing || view.compositionStarted) return;
    if (!/Android/.test(navigator.userAgent) || !runScopeHandlers(view, event, 'editor')) return;
    event.preventDefault();
    event.stopPropagation();
  };
  view.dom.addEventListener('keydown', onKeyDown, { capture: true });
  return { destroy: () => view.dom.removeEventListener('keydown', onKeyDown, { capture: true }) };
});
