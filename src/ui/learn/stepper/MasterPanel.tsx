import { useState } from 'react';
import type { JSX } from 'react';
import type { Iteration } from '../../../core/studies/teach/record';
import { kw } from '../../../words/common/numbers';
import { download, fileName } from '../../export/download';
import { cutTex, cycleTex, x } from './formulas';
import { cutValueKw } from './moment';
import type { Moment, PanelProps } from './moment';
import { Lighter, modeName, SectionName } from './parts';
import { listOf } from './sentence';
import { Tex } from '../common/Tex';
import { text } from '../common/text';

const tex = String.raw;
/** Typesetting is slow, so only so many iterations' cuts start unfolded. */
const MOST_UNFOLDED = 4;

function Switches({ moment: { lecture }, onFocus }: PanelProps): JSX.Element {
  const { cycles, closedCount, alwaysClosed, iterations } = lecture;
  const several = iterations[0].cuts.some((cut) => cut.type === 'switches' && cut.scenario !== null);
  return (
    <>
      <Tex
        block
      >{tex`\min\ ${several ? tex`\sum_s \alpha_s \qquad \alpha_s` : tex`\alpha \qquad \alpha`} \ge 0, \quad x_e \in \{0, 1\}`}</Tex>
      <p className="learn-note">{text.master.symbols}</p>
      <h3>{text.master.cycles(cycles.length)}</h3>
      <div className="learn-list">
        {cycles.map((cycle, k) => (
          <Lighter key={k} branches={cycle} label={text.master.cycle(listOf(cycle))} onFocus={onFocus}>
            <Tex>{cycleTex(cycle)}</Tex>
          </Lighter>
        ))}
      </div>
      <h3>{text.master.count}</h3>
      <Tex>{tex`\sum_e x_e = ${closedCount}`}</Tex>
      {alwaysClosed.length > 0 && (
        <Lighter branches={alwaysClosed} label={text.master.fixed(listOf(alwaysClosed))} onFocus={onFocus}>
          {text.master.always} <Tex>{`${alwaysClosed.map(x).join(' = ')} = 1`}</Tex>
        </Lighter>
      )}
    </>
  );
}

function Sections({ moment: { lecture, now }, onFocus }: PanelProps): JSX.Element {
  return (
    <>
      <Tex block>{tex`\min\ \sum L_p \qquad y_m \in \{0, 1\}`}</Tex>
      <p className="learn-note">{text.master.modeSymbols}</p>
      <dl className="learn-rules">
        <dt>{text.master.oneMode}</dt>
        <dd>
          <Tex>{tex`\sum_{m \in S} y_m = 1`}</Tex>
        </dd>
        <dt>{text.master.oneFeed}</dt>
        <dd>
          <Tex>{tex`\sum_{m \to j} y_m = 1`}</Tex>
        </dd>
        <dt>{text.master.balance}</dt>
        <dd>
          <Tex>{tex`\sum_{m \to j} P_m = p_j + \sum_{j \to m} (P_m + p_m y_m + L_{p,m})`}</Tex>
        </dd>
        <dt>{text.master.shares}</dt>
        <dd>
          <Tex>{tex`lo\; y_m \le w_m \le hi\; y_m`}</Tex>
        </dd>
      </dl>
      <h3>{text.master.sections(lecture.sections.length)}</h3>
      <div className="learn-list">
        {lecture.sections.map(({ branches, modes }, section) => (
          <Lighter key={section} branches={branches} onFocus={onFocus}>
            <SectionName lecture={lecture} section={section} />{' '}
            <strong>{modeName(lecture, section, now.modes[section])}</strong>{' '}
            <span className="learn-note">{text.master.ofModes(modes.length)}</span>
          </Lighter>
        ))}
      </div>
    </>
  );
}

function HeldCuts({
  moment: { lecture, now },
  from,
}: {
  readonly moment: Moment;
  readonly from: Iteration;
}): JSX.Element {
  const place = now.binding.toReversed().indexOf(from.number);
  const few = now.number <= MOST_UNFOLDED + 1 || (place >= 0 && place < MOST_UNFOLDED);
  const [unfolded, setUnfolded] = useState(few && lecture.method !== 'benders');
  const values = from.cuts.flatMap((cut) =>
    cut.type === 'switches' ? [kw(cutValueKw(cut, now.proposed))] : [],
  );
  return (
    <details
      className="learn-held"
      open={unfolded}
      onToggle={(event) => setUnfolded(event.currentTarget.open)}
    >
      <summary>
        {text.iteration(from.number)}{' '}
        <span className={place >= 0 ? 'badge good' : 'badge'}>
          {place >= 0 ? text.master.binds : text.master.slack}
        </span>{' '}
        <span className="learn-note">
          {values.length > 0 ? text.master.worth(values.join('; ')) : text.master.rows(from.rows)}
        </span>
      </summary>
      {unfolded &&
        from.cuts.map((cut, k) => (
          <p key={k}>
            {cut.type === 'section' && <SectionName lecture={lecture} section={cut.section} />}{' '}
            <Tex>{cutTex(lecture.method, cut)}</Tex>
          </p>
        ))}
    </details>
  );
}

export function MasterPanel(props: PanelProps): JSX.Element {
  const { source, lecture, now } = props.moment;
  const held = lecture.iterations.slice(0, now.number - 1).toReversed();
  const binds = ({ number }: Iteration): number => Number(now.binding.includes(number));
  const save = (): void =>
    download(
      new Blob([now.lpFile], { type: 'text/plain' }),
      fileName(source.name, `master-${now.number}`, 'lp'),
    );
  return (
    <>
      <header>
        <h2>{text.master.title}</h2>
        <button type="button" className="button small" onClick={save}>
          {text.master.download}
        </button>
      </header>
      {lecture.method === 'benders' ? <Sections {...props} /> : <Switches {...props} />}
      <h3>{text.master.cuts}</h3>
      <p className="learn-note">{held.length > 0 ? text.master.binding : text.master.noCuts}</p>
      {held
        .toSorted((a, b) => binds(b) - binds(a))
        .map((from) => (
          <HeldCuts key={from.number} moment={props.moment} from={from} />
        ))}
    </>
  );
}
