import { preferences } from '../ui/preferences';

/** The script in index.html reads this copy, to paint in the right colours before the database is open. */
const THEME_KEY = 'commonplace-theme';

function applyTheme(): void {
  const { theme } = preferences.value;
  const root = document.documentElement;
  if (root.dataset.theme === theme) return;
  root.dataset.theme = theme;
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // Without the copy, the theme arrives a moment later.
  }
}

/** The status bar follows the chosen theme rather than the device's. */
function tintStatusBar(): void {
  const { theme } = preferences.value;
  for (const meta of document.querySelectorAll<HTMLMetaElement>('meta[name=theme-color]')) {
    const { scheme } = meta.dataset;
    meta.media =
      theme === 'system' ? `(prefers-color-scheme: ${scheme})` : theme === scheme ? 'all' : 'not all';
  }
}

function applyTextSize(): void {
  document.documentElement.style.setProperty('--text-scale', String(preferences.value.textSize / 100));
}

export function followAppearance(): void {
  for (const step of [applyTheme, tintStatusBar, applyTextSize]) {
    step();
    preferences.subscribe(step);
  }
}
