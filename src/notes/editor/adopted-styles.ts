import { StyleModule } from 'style-mod';

/**
 * CodeMirror writes its styles into a `<style>` element, which the Content-Security-Policy forbids. This has it
 * use a constructed sheet, as it does by itself inside a shadow root.
 */
export function adoptEditorStyles(): void {
  const sheet = new CSSStyleSheet();
  let mounted = '';
  document.adoptedStyleSheets.push(sheet);
  StyleModule.mount = (_root, modules) => {
    const rules = [modules].flat().map((module) => module.getRules());
    if (rules.join('\n') !== mounted) sheet.replaceSync((mounted = rules.join('\n')));
  };
}
