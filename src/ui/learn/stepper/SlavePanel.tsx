import type { JSX } from 'react';
import type { SlaveView } from '../../../core/studies/teach/record';
import { fixed, kw, pu } from '../../../words/common/numbers';
import { describeViolation } from '../../../words/results';
import type { PanelProps } from './moment';
import { ScenarioChoice } from './parts';
import { Tex, texNumber } from '../common/Tex';
import { text } from '../common/text';

/** The bars run from the precision of a double up to 1. */
const DECADES = 16;

function scientific(value: number): string {
  if (value === 0) return '0';
  const [digits, power] = value.toExponential(1).split('e').map(Number);
  return `${texNumber(digits, 1)} \\times 10^{${power}}`;
}

function Residuals({ residuals }: Pick<SlaveView, 'residuals'>): JSX.Element {
  return (
    <ol className="learn-residuals" aria-label={text.slave.newton}>
      {residuals.map((residual, k) => (
        <li key={k}>
          <span>{text.slave.step(k)}</span>
          <span>
            <i
              style={{ width: `${100 * Math.min(1, Math.max(0.005, 1 + Math.log10(residual) / DECADES))}%` }}
            />
          </span>
          <Tex>{`${scientific(residual)}\\ \\text{pu}^2`}</Tex>
        </li>
      ))}
    </ol>
  );
}

function Prices({ moment: { source, now }, focus, onFocus }: PanelProps): JSX.Element {
  const slave = now.slaves[focus.scenario];
  const values = slave[focus.multiplier];
  const order = [...values.keys()].toSorted((a, b) => values[b] - values[a]);
  return (
    <>
      <header>
        <h3>{text.slave.prices}</h3>
        <div className="segmented" role="group" aria-label={text.slave.colourBy}>
          {(['lambda', 'mu'] as const).map((multiplier) => (
            <button
              key={multiplier}
              type="button"
              aria-pressed={multiplier === focus.multiplier}
              onClick={() => onFocus({ multiplier })}
            >
              {text.slave.unit[multiplier]}
            </button>
          ))}
        </div>
      </header>
      <Tex
        block
      >{String.raw`\lambda_k = \frac{\partial W}{\partial P_k} \qquad \mu_k = \frac{\partial W}{\partial Q_k}`}</Tex>
      <p>{text.slave.price[focus.multiplier](source.buses[order[0]].id, kw(values[order[0]], 4))}</p>
      <table className="data-table" aria-label={text.slave.prices}>
        <thead>
          <tr>
            <th scope="col">{text.slave.bus}</th>
            <th scope="col">{text.slave.unit.lambda}</th>
            <th scope="col">{text.slave.unit.mu}</th>
          </tr>
        </thead>
        <tbody>
          {order.map((i) => (
            <tr key={i}>
              <th scope="row">{source.buses[i].id}</th>
              <td>{fixed(slave.lambda[i], 5)}</td>
              <td>{fixed(slave.mu[i], 5)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function SlavePanel(props: PanelProps): JSX.Element {
  const slave = props.moment.now.slaves[props.focus.scenario];
  const broken = slave.violations.at(0);
  return (
    <>
      <header>
        <h2>{text.slave.title}</h2>
        <ScenarioChoice {...props} />
      </header>
      <p>
        {slave.converged
          ? text.slave.result(kw(slave.lossKw), pu(slave.vMinPu), slave.vMinBus ?? '')
          : text.slave.unsolved}
      </p>
      {broken && <p className="learn-bad">{text.says.breaks(describeViolation(broken))}</p>}
      <h3>{text.slave.newton}</h3>
      <p className="learn-note">{text.slave.residual}</p>
      <Residuals residuals={slave.residuals} />
      {slave.lambda.length > 0 && <Prices {...props} />}
    </>
  );
}
