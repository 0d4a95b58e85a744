import type { ReactElement } from 'react';
import type { Topology } from '../../../core/model/case';
import { freeNames } from '../../../core/edit/case';
import type { WorstPoint } from '../../../core/evaluation/limits/report';
import { worstPointScenario } from '../../../core/scenarios/worst';
import { useIsStale } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { edit, showPreview, showScenario, useWorkspace } from '../../../state/workspace';
import { showWorstPoint } from '../follow';
import { text } from '../full-text';

interface WorstPointProps {
  readonly run: CaseRun;
  readonly open: Topology;
  readonly point: WorstPoint;
}

function save({ run, open, point }: WorstPointProps): void {
  const [name] = freeNames(useWorkspace.getState().draft.case, text.worstStem, 1);
  edit({
    type: 'add-scenarios',
    scenarios: [worstPointScenario(run.case, run.options.scenarios[0], point, name)],
  });
  showScenario(name);
  showPreview({ open, label: () => text.previewResult(run.id) });
}

/** The point of the budget set that is worst for a topology. */
export function WorstPointView(props: WorstPointProps): ReactElement {
  const { run, open, point } = props;
  const stale = useIsStale(run);
  const drawn = useWorkspace(({ preview }) => preview?.worstPoint === point);
  return (
    <div className="solve-worst" data-testid="worst-point">
      <p>
        <b>{run.result.status === 'optimal' && !stale ? text.worstPoint : text.worstFound}</b>{' '}
        {text.worstMoves(point, run.options.deviation ?? 0)}
      </p>
      <span className="solve-actions">
        <button
          type="button"
          className="button small"
          disabled={drawn || stale}
          onClick={() => showWorstPoint(run, open, point)}
        >
          {text.showWorst}
        </button>
        <button type="button" className="button small" disabled={stale} onClick={() => save(props)}>
          {text.saveWorst}
        </button>
      </span>
    </div>
  );
}
