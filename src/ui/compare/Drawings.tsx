import { memo, useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Case } from '../../core/model/case';
import type { FlowResult } from '../../core/evaluation/limits/report';
import { withEnds } from '../../core/model/state';
import type { FlowOptions } from '../../core/run/options';
import { differingBranches } from '../../core/studies/compare/table';
import type { WorkspaceRules } from '../../state/rules';
import { useWork, withFlows } from '../../state/work';
import { kw } from '../../words/common/numbers';
import { Waiting } from '../kit/Waiting';
import { LinkedDrawings } from './LinkedDrawings';
import type { Panel } from './LinkedDrawings';
import type { Named } from './named';
import { Card, Letter, Select } from './parts';
import { isTouch } from '../kit/touch';
import { text } from './text';

const DRAWN_AT_FIRST = 6;

interface DrawingsProps {
  readonly source: Case;
  readonly scenarios: readonly string[];
  readonly rules: WorkspaceRules;
  readonly named: readonly Named[];
}

function panelOf(
  source: Case,
  scenario: string,
  solved: FlowResult,
  { key, letter, name, losses }: Named,
  reference: Named,
): Panel {
  const { open } = losses;
  const [{ lossKw, vMinPu }] = solved.scenarios;
  const marked = differingBranches([open, reference.losses.open]);
  const [opens, closes] = [true, false].map((state) => marked.filter((id) => open.includes(id) === state));
  const caption = (
    <>
      <strong>
        <Letter letter={letter} /> {name}
      </strong>
      <span>{text.drawnFigures(lossKw, vMinPu)}</span>
      <span className="compare-note">
        {marked.length > 0 ? text.difference(reference.letter, opens, closes) : text.opens(open)}
      </span>
    </>
  );
  return {
    key,
    case: source,
    flow: solved,
    marked,
    caption,
    title: `${letter}. ${name} (${scenario}: ${kw(lossKw)})`,
  };
}

export const Drawings = memo(function Drawings({
  source,
  scenarios,
  rules,
  named,
}: DrawingsProps): ReactElement {
  const [wanted, setWanted] = useState(scenarios[0]);
  const [against, setAgainst] = useState<string>();
  const [switched, setSwitched] = useState<Readonly<Partial<Record<string, boolean>>>>({});
  const scenario = scenarios.includes(wanted) ? wanted : scenarios[0];
  const reference = named.find(({ key }) => key === against) ?? named[0];
  const drawn = useMemo(() => {
    const first = named.toSorted((a, b) => Number(b.leading) - Number(a.leading)).slice(0, DRAWN_AT_FIRST);
    return named.filter((one) => switched[one.key] ?? first.includes(one));
  }, [named, switched]);
  const { value: panels, failure } = useWork(
    useMemo(() => {
      const ask = ({ losses }: Named): FlowOptions => ({
        ...rules,
        open: withEnds(losses),
        scenarios: [scenario],
      });
      return withFlows(source, drawn.map(ask), (flows) =>
        flows.map((solved, k) => panelOf(source, scenario, solved, drawn[k], reference)),
      );
    }, [source, scenario, rules, drawn, reference]),
  );
  return (
    <Card title={text.drawings} tools={!isTouch() && <span className="compare-note">{text.linked}</span>}>
      <div className="compare-form">
        <Select label={text.drawnIn} names={scenarios} value={scenario} onChange={setWanted} />
        <Select
          label={text.against}
          names={named.map(({ letter }) => letter)}
          value={reference.letter}
          onChange={(letter) => setAgainst(named.find((one) => one.letter === letter)?.key)}
        />
        <fieldset className="compare-choice">
          <legend>{text.drawn}</legend>
          {named.map(({ key, letter, name }) => (
            <label key={key} title={name}>
              <input
                type="checkbox"
                checked={drawn.some((one) => one.key === key)}
                onChange={({ target }) => setSwitched({ ...switched, [key]: target.checked })}
              />
              {letter}
            </label>
          ))}
        </fieldset>
      </div>
      {!panels && <Waiting failure={failure} />}
      {panels && panels.length > 0 && <LinkedDrawings panels={panels} name={text.drawingsFile} />}
    </Card>
  );
});
