import { onChange } from '../store/changes';
import { DEFAULT_SETTINGS, readSettings, writeSetting, type Settings } from '../store/settings';
import { Cell } from './cell';
import { attempt } from './toast';

/** The stored settings, at hand for rendering. */
export const preferences = new Cell(DEFAULT_SETTINGS);

export async function loadPreferences(): Promise<void> {
  const load = async (): Promise<void> => void (preferences.value = await readSettings());
  await load();
  onChange(['settings'], () => attempt(load()));
}

export function setPreference<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
  preferences.value = { ...preferences.value, [name]: value };
  attempt(writeSetting(name, value));
}
