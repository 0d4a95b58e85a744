import { create } from 'zustand';
import { language, LANGUAGES, setLanguage } from '../../words/common/locale';
import type { Language } from '../../words/common/locale';

const STORAGE_KEY = 'openpoint.language.v1';

export const useLanguage = create<Language>(language);

function apply(next: Language): void {
  setLanguage(next);
  document.documentElement.lang = next;
  useLanguage.setState(next, true);
}

export function chooseLanguage(next: Language): void {
  apply(next);
  try {
    localStorage.setItem(STORAGE_KEY, next);
  } catch {
    // Where storage is blocked, the choice lasts until the page closes.
  }
}

function stored(): string {
  try {
    return localStorage.getItem(STORAGE_KEY) ?? '';
  } catch {
    return '';
  }
}

const withoutRegion = (tag: string): string => tag.split('-')[0].toLowerCase();

/** The language last chosen, or else the first of the browser's that the app speaks. */
export function restoreLanguage(): void {
  const spoken = [stored(), ...navigator.languages].flatMap((tag) =>
    LANGUAGES.filter((ours) => withoutRegion(ours) === withoutRegion(tag)),
  );
  apply(spoken.at(0) ?? 'en');
}
