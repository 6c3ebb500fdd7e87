import { languageFor } from '../ui/messages/language';
import { preferences } from '../ui/preferences';

/** Call before the first render. English is built in; Japanese loads only for those who read it. */
export async function followLanguage(): Promise<void> {
  const language = languageFor(preferences.value.language);
  if (language === 'ja') (await import('../ui/messages/ja')).switchToJapanese();
  document.documentElement.lang = language;
}
