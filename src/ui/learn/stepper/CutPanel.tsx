import type { JSX } from 'react';
import type { SwitchCutView, TaughtMethod } from '../../../core/studies/teach/record';
import { kw } from '../../../words/common/numbers';
import { coefficientKw, CUT_FORMS, cutHeadTex, cutTex, termTex, workingTex } from './formulas';
import { cutsOf, openedTerm, termsOf } from './moment';
import type { PanelProps, CutTerm } from './moment';
import { ScenarioChoice } from './parts';
import { SectionCuts } from './SectionCuts';
import { Tex } from '../common/Tex';
import { scenarioLabel } from '../../kit/bundled';
import { useLecture } from '../../../state/lecture';
import { text } from '../common/text';

function Arithmetic({
  method,
  term,
}: {
  readonly method: TaughtMethod;
  readonly term: CutTerm;
}): JSX.Element {
  const { branch } = term;
  // A branch that cannot close gets 0, whatever the prices at its ends, so the formula does not apply.
  const source = useLecture((state) => state.case) ?? undefined;
  const working = term.working.filter(
    (w) => !(w.form === 'open' && w.valueKw === 0 && w.lambdaI !== w.lambdaJ),
  );
  const first = working.at(0);
  return (
    <div className="learn-working" data-testid="learn-working">
      <h3>{text.cut.coefficient(branch, kw(coefficientKw(method, term)))}</h3>
      {first && <Tex block>{workingTex(branch, first)[0]}</Tex>}
      {working.map((part) => (
        <div key={part.scenario}>
          {working.length > 1 && <span className="badge">{scenarioLabel(part.scenario, source)}</span>}
          <Tex block>{workingTex(branch, part)[1]}</Tex>
        </div>
      ))}
      <p className="learn-note">
        {first ? text.cut.forms[first.form] : text.cut.noWorking} {working.length > 1 && text.cut.summed}
      </p>
    </div>
  );
}

function SwitchCut({
  moment,
  focus,
  onFocus,
  cut,
}: PanelProps & { readonly cut: SwitchCutView }): JSX.Element {
  const { method } = moment.lecture;
  const [terms, opened] = [termsOf(cut), openedTerm(cut, focus)];
  return (
    <>
      <Tex block>{CUT_FORMS[method]}</Tex>
      <div className="learn-terms">
        <Tex>{cutHeadTex(cut)}</Tex>
        {terms.map((term) => (
          <button
            key={term.branch}
            type="button"
            aria-pressed={term === opened}
            aria-label={text.cut.coefficient(term.branch, kw(coefficientKw(method, term)))}
            onClick={() => onFocus({ branch: term.branch })}
          >
            <Tex>{termTex(method, term)}</Tex>
          </button>
        ))}
      </div>
      <p className="learn-note">{text.cut.howTo(cut.terms.length - terms.length)}</p>
      <Arithmetic method={method} term={opened} />
    </>
  );
}

export function CutPanel(props: PanelProps): JSX.Element {
  const { moment, focus } = props;
  const { lecture, now } = moment;
  const cut = cutsOf(moment, focus, 'switches').at(0);
  const exclusion = cutsOf(moment, focus, 'exclusion').at(0);
  const byScenario = now.cuts.some((each) => each.type !== 'exclusion' && each.scenario !== null);
  const proven = lecture.kind === 'proven';
  return (
    <>
      <header>
        <h2>{text.cut.title}</h2>
        {byScenario && <ScenarioChoice {...props} />}
        {now.cuts.length > 0 && (
          <span className={proven ? 'badge good' : 'badge warn'}>
            {proven ? text.cut.valid : text.cut.estimate}
          </span>
        )}
      </header>
      {now.cuts.length === 0 && <p>{now.met ? text.says.noCut : text.says.otherRows(now.rows)}</p>}
      {exclusion && (
        <>
          <Tex block>{cutTex(lecture.method, exclusion)}</Tex>
          <p>{text.cut.exclusion}</p>
        </>
      )}
      {cut && <SwitchCut {...props} cut={cut} />}
      {now.cuts.some(({ type }) => type === 'section') && <SectionCuts {...props} />}
    </>
  );
}
