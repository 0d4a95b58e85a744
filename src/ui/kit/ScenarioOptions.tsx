import { memo } from 'react';
import type { ReactElement } from 'react';
import { scenarioNames } from '../../core/model/case';
import type { Case } from '../../core/model/case';
import { scenarioLabel } from './bundled';

/** Memoised, since there may be thousands. */
export const ScenarioOptions = memo(function ScenarioOptions({
  source,
}: {
  readonly source: Case;
}): ReactElement[] {
  return scenarioNames(source).map((name) => (
    <option key={name} value={name}>
      {scenarioLabel(name, source)}
    </option>
  ));
});
