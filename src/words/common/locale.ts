export const LANGUAGES = ['en', 'pt-BR'] as const;
export type Language = (typeof LANGUAGES)[number];

let current: Language = 'en';

export function language(): Language {
  return current;
}

/** Words and numbers follow from their next reading, so whatever shows them must be drawn again. */
export function setLanguage(next: Language): void {
  current = next;
}

/**
 * A table of words that reads in the current language. The Portuguese must have the English one's type, so a
 * missing, extra or misshapen translation fails the type check. Read an entry where it is shown, never at load.
 */
export function localised<Table extends object>(en: Table, pt: NoInfer<Table>): Readonly<Table> {
  const table = {};
  for (const key of Object.keys(en) as (keyof Table)[]) {
    Object.defineProperty(table, key, { enumerable: true, get: () => (current === 'en' ? en : pt)[key] });
  }
  return table as Table;
}
