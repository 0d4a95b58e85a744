import type { JSX } from 'react';
import type { SectionCutView } from '../../../core/studies/teach/record';
import { fixed, kw } from '../../../words/common/numbers';
import { CUT_FORMS, tangentKw, tangentTex, touchTex } from './formulas';
import { cutsOf, openedSection } from './moment';
import type { Moment, PanelProps } from './moment';
import { modeName, SectionName, sectionColour } from './parts';
import { Plot } from './Plot';
import type { Series } from './Plot';
import { Tex } from '../common/Tex';
import { text } from '../common/text';

/** The mode's true loss, and under it every tangent so far, all at this cut's Q and v. */
function seriesOf({ lecture, now }: Moment, cut: SectionCutView): Series[] {
  const line = (of: SectionCutView): Series['points'] =>
    cut.curve.map(({ pKw }) => ({ x: pKw, y: tangentKw(of, pKw, cut.at) }));
  const earlier = lecture.iterations
    .slice(0, now.number - 1)
    .flatMap(({ cuts }) => cuts.filter((each) => each.type === 'section'))
    .filter(
      ({ section, mode, scenario }) =>
        section === cut.section && mode === cut.mode && scenario === cut.scenario,
    );
  const tangent = { name: text.cut.tangent, colour: 'var(--accent)' };
  return [
    ...earlier.map((each) => ({
      name: text.cut.earlier,
      colour: 'var(--muted)',
      dashed: true,
      points: line(each),
    })),
    {
      name: text.cut.trueLoss,
      colour: 'var(--text)',
      points: cut.curve.map(({ pKw, lpKw }) => ({ x: pKw, y: lpKw })),
    },
    { ...tangent, points: line(cut) },
    { ...tangent, dots: true, points: [{ x: cut.at.pKw, y: cut.at.lpKw }] },
  ];
}

function Tangent({ moment, cut }: { readonly moment: Moment; readonly cut: SectionCutView }): JSX.Element {
  const { pKw, qKvar, v } = cut.at;
  return (
    <>
      <Tex block>{tangentTex(cut)}</Tex>
      <Plot
        label={text.cut.curve}
        xName={text.cut.delivered}
        yName={text.cut.sectionLoss}
        series={seriesOf(moment, cut)}
      />
      <p className="learn-note">{text.cut.touches(kw(pKw, 1), fixed(qKvar, 1), fixed(v, 4))}</p>
      <Tex block>{touchTex(cut)}</Tex>
      {!cut.signsHold && <p className="learn-bad">{text.cut.mended}</p>}
    </>
  );
}

export function SectionCuts({ moment, focus, onFocus }: PanelProps): JSX.Element {
  const { lecture, now } = moment;
  const opened = openedSection(moment, focus);
  const cut = cutsOf(moment, focus, 'section').find(({ section }) => section === opened);
  return (
    <>
      <Tex block>{CUT_FORMS.benders}</Tex>
      <div className="learn-terms" role="group" aria-label={text.cut.sections}>
        {lecture.sections.map(({ branches }, section) => (
          <button
            key={section}
            type="button"
            aria-pressed={section === opened}
            onClick={() => onFocus({ branch: branches[0] })}
          >
            <i className="learn-swatch" style={{ background: sectionColour(section) }} /> {section + 1}:{' '}
            {modeName(lecture, section, now.modes[section])}
          </button>
        ))}
      </div>
      {opened >= 0 && (
        <div className="learn-working" data-testid="learn-working">
          <h3>
            <SectionName lecture={lecture} section={opened} />
          </h3>
          <p className="learn-modes">
            {text.cut.modes}
            {lecture.sections[opened].modes.map((_, mode) => (
              <span key={mode} className={mode === now.modes[opened] ? 'badge good' : 'badge'}>
                {mode === now.modes[opened] && '✓ '}
                {modeName(lecture, opened, mode)}
              </span>
            ))}
          </p>
          {cut ? <Tangent moment={moment} cut={cut} /> : <p>{text.cut.stubs}</p>}
        </div>
      )}
    </>
  );
}
