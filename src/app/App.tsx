import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { startNote } from '../notes/drafts';
import { startSearch } from '../search/paths';
import { useCell } from '../ui/cell';
import { currentPath, isAtLaunchScreen, navigate } from '../ui/navigation';
import { OverlayHost } from '../ui/overlay';
import { useShortcuts } from '../ui/shortcuts';
import { attempt, runToastAction, ToastHost } from '../ui/toast';
import { AppNotices } from './AppNotices';
import { Navigation } from './Navigation';
import { Routes } from './Routes';
import { SECTIONS } from './sections';
import './App.css';

/** When a navigation removes the focused element, focus moves to the new screen's heading and not to nowhere. */
function useFocusAfterNavigation(): void {
  const path = useCell(currentPath);
  useEffect(() => {
    if (isAtLaunchScreen() || document.activeElement !== document.body) return;
    [...document.querySelectorAll<HTMLElement>('main h1[tabindex]')].at(-1)?.focus({ preventScroll: true });
  }, [path]);
}

export function App(): VNode {
  useFocusAfterNavigation();
  useShortcuts({
    ...Object.fromEntries(SECTIONS.map(({ path }, index) => [index + 1, () => navigate(path)])),
    n: startNote,
    '/': startSearch,
    z: runToastAction,
    '?': () => attempt(import('./settings/ShortcutsDialog').then(({ showShortcuts }) => showShortcuts())),
  });
  return (
    <>
      <AppNotices />
      <div class="app">
        <Navigation />
        <main>
          <Routes />
        </main>
      </div>
      <ToastHost />
      <OverlayHost />
    </>
  );
}
