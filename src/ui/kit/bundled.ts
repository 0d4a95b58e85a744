import type { Case } from '../../core/model/case';
import { useWorkspace } from '../../state/workspace';
import { language } from '../../words/common/locale';
import { BUNDLED_SCENARIOS, BUNDLED_SENTENCES } from '../../words/pt/bundled';

/** A case's credit or description as it is shown. Only the bundled cases' own sentences are translated. */
export function aboutLabel<Text extends string | undefined>(sentence: Text): Text | string {
  return (language() === 'pt-BR' && BUNDLED_SENTENCES.get(sentence ?? '')) || sentence;
}

/**
 * A scenario's name as it is shown. Files, links and runs keep the name itself. A case is known as bundled by its
 * credit, and a name stays as it is where its translation is another scenario's.
 */
export function scenarioLabel(name: string, source?: Case): string {
  const label = language() === 'pt-BR' && BUNDLED_SCENARIOS.get(name);
  if (!label) return name;
  const { credit = '', scenarios } = source ?? useWorkspace.getState().draft.case;
  return BUNDLED_SENTENCES.has(credit) && !scenarios.some((other) => other.name === label) ? label : name;
}
