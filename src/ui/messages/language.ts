import type { Settings } from '../../store/settings';

/** The chosen language, or else the first of the browser's that the app has. */
export function languageFor(setting: Settings['language']): 'en' | 'ja' {
  if (setting !== 'system') return setting;
  return navigator.languages.find((tag) => /^(en|ja)\b/.test(tag))?.startsWith('ja') ? 'ja' : 'en';
}
