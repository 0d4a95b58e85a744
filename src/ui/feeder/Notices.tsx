import type { JSX } from 'react';
import type { Case } from '../../core/model/case';
import { unserved } from '../../core/evaluation/limits/report';
import type { FlowResult, Violation } from '../../core/evaluation/limits/report';
import { kw } from '../../words/common/numbers';
import { describeViolation } from '../../words/results';
import type { DiagramItem, Items } from '../kit/items';
import { isTouch } from '../kit/touch';
import { useOffers } from './offers';
import type { Offer } from './offers';
import { text } from '../network/text';

interface OfferEvents {
  readonly onToggle: (branch: string) => void;
  readonly onPoint: (item: DiagramItem | null) => void;
}

interface NoticesProps extends OfferEvents {
  readonly case: Case;
  readonly flow: FlowResult;
  /** What is being previewed, if anything. */
  readonly preview?: string;
  readonly onLeavePreview: () => void;
  readonly onSelect: (selection: Items) => void;
}

/** One line of fixed height above the drawing, so that a notice neither moves it nor covers it. */
export function Notices(props: NoticesProps): JSX.Element {
  const { flow, preview, onSelect } = props;
  const { converged, violations } = flow.scenarios[0];
  const unfed = unserved(flow);
  const { spare = [], leftOut = [] } = flow;
  const looped = flow.loops.length > 0;
  const previewing = preview !== undefined;
  const calm = !previewing && flow.radial && converged && violations.length === 0;
  return (
    <div
      className="network-notices"
      data-preview={previewing}
      role="group"
      aria-label={text.notices}
      data-testid="diagram-notices"
    >
      {previewing && (
        <>
          <strong className="network-tag">{text.preview}</strong>
          <span className="network-note">{preview}</span>
        </>
      )}
      <span className="network-tags" role="status" aria-live={previewing ? 'off' : 'polite'}>
        {!converged && <strong className="network-tag bad">{text.noSolution}</strong>}
        {unfed.length > 0 && (
          <button
            type="button"
            className="network-tag"
            title={text.selectThem}
            onClick={() => onSelect({ buses: unfed, branches: [] })}
          >
            {text.unfedBuses(unfed.length)}
          </button>
        )}
        {violations.length > 0 && (
          <button
            type="button"
            className="network-tag bad"
            title={text.selectThem}
            onClick={() => onSelect(placesOf(violations))}
          >
            {text.brokenLimits(violations.length)}
          </button>
        )}
        {looped && <strong className="network-tag warn">{text.loops(flow.loops.length)}</strong>}
      </span>
      {!previewing && !looped && spare.length + leftOut.length > 0 && (
        <button
          type="button"
          className="button small quiet"
          title={text.darkHint}
          onClick={() => onSelect({ buses: [...spare, ...leftOut], branches: [] })}
        >
          {text.darkBuses(spare.length, leftOut.length)}
        </button>
      )}
      {calm && <span className="network-note muted">{isTouch() ? text.touchHint : text.hint}</span>}
      {!previewing &&
        (looped ? <Offers {...props} /> : <span className="network-note">{causeOf(flow)}</span>)}
      {previewing && (
        <button type="button" className="button small network-leave" onClick={props.onLeavePreview}>
          {text.leavePreview}
        </button>
      )}
    </div>
  );
}

function placesOf(violations: readonly Violation[]): Items {
  return {
    buses: [...new Set(violations.flatMap(({ bus }) => bus ?? []))],
    branches: violations.flatMap(({ branch }) => branch ?? []),
  };
}

/** Why there is no solution, or the limit that is broken by the largest share. */
function causeOf({ scenarios: [{ converged, violations }] }: FlowResult): string {
  if (!converged) return text.noSolutionCause;
  const excess = ({ value, limit }: Violation): number => Math.abs(value - limit) / (Math.abs(limit) || 1);
  const worst = violations.toSorted((a, b) => excess(b) - excess(a)).at(0);
  return worst ? text.worst(describeViolation(worst)) : '';
}

function Offers({ case: source, flow, onToggle, onPoint }: NoticesProps): JSX.Element {
  const offers = useOffers(source, flow);
  if (offers.length === 0) return <span className="network-note">{text.noSwitch}</span>;
  return (
    <>
      <span className="network-lead">{offers[0].outcome ? text.openOneBestFirst : text.openOne}</span>
      <span className="network-offers">
        {offers.map((offer) => (
          <OfferButton key={offer.branch} {...offer} onToggle={onToggle} onPoint={onPoint} />
        ))}
      </span>
    </>
  );
}

function OfferButton({ branch, outcome, onToggle, onPoint }: Offer & OfferEvents): JSX.Element {
  const point = (): void => onPoint({ kind: 'branch', id: branch });
  const leave = (): void => onPoint(null);
  const loss = outcome && (outcome.converged ? kw(outcome.lossKw) : text.offerUnsolved);
  const warning = outcome?.violations.length ? text.offerBreaks : undefined;
  return (
    <button
      type="button"
      className="button small"
      aria-label={[text.offer(branch), loss, warning].filter(Boolean).join(', ')}
      onClick={() => {
        leave();
        onToggle(branch);
      }}
      onMouseEnter={point}
      onFocus={point}
      onMouseLeave={leave}
      onBlur={leave}
    >
      <strong>{branch}</strong>
      {loss}
      {warning && <span className="diagram-broken">{warning}</span>}
    </button>
  );
}
