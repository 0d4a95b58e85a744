import type { ChangeEvent, ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { language, LANGUAGES } from '../../words/common/locale';
import type { Language } from '../../words/common/locale';
import { chooseLanguage } from './language';
import { text } from './text';

const ID = 'language';

/** Each in its own words, for a reader who cannot read the other. */
const NAMES: Record<Language, string> = { en: 'English', 'pt-BR': 'Português' };

function onChange({ target }: ChangeEvent<HTMLSelectElement>): void {
  flushSync(() => chooseLanguage(LANGUAGES[target.selectedIndex]));
  // The remount has replaced the list that held the focus.
  document.getElementById(ID)?.focus();
}

export function LanguagePicker(): ReactElement {
  return (
    <select
      id={ID}
      className="shell-language"
      aria-label={text.language}
      title={text.language}
      value={language()}
      onChange={onChange}
    >
      {LANGUAGES.map((tag) => (
        <option key={tag} value={tag} lang={tag} aria-label={NAMES[tag]}>
          {tag.slice(0, 2).toUpperCase()}
        </option>
      ))}
    </select>
  );
}
