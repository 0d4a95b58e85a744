import type { JSX } from 'react';
import { goToStep, indexOfStep, PHASES, stepAt, stepCount, useLecture } from '../../../state/lecture';
import { kw } from '../../../words/common/numbers';
import { upperKwAt } from './moment';
import type { Moment } from './moment';
import { Player } from './Player';
import { text } from '../common/text';

function FlowChart({
  moment: { now, phase },
  onGo,
}: {
  readonly moment: Moment;
  readonly onGo: (index: number) => void;
}): JSX.Element {
  const ended = now.met && phase === 'limits';
  return (
    <div className="learn-chart" role="group" aria-label={text.loop}>
      <ol data-again={phase === 'limits' && !now.met}>
        {PHASES.map((each) => (
          <li key={each}>
            <button
              type="button"
              aria-current={each === phase ? 'step' : undefined}
              onClick={() => onGo(indexOfStep({ iteration: now.number, phase: each }))}
            >
              {text.phases[each]}
            </button>
          </li>
        ))}
      </ol>
      <span className={ended ? 'badge good' : 'badge'}>{ended ? `✓ ${text.stop}` : text.stop}</span>
    </div>
  );
}

export function Limits({ moment }: { readonly moment: Moment }): JSX.Element {
  const upperKw = upperKwAt(moment);
  return (
    <dl className="learn-limits">
      <div>
        <dt>{moment.lecture.kind === 'proven' ? text.lower : text.lowerEstimate}</dt>
        <dd data-testid="learn-lower">{kw(moment.now.lowerKw)}</dd>
      </div>
      <div>
        <dt>{text.upper}</dt>
        <dd data-testid="learn-upper">{upperKw === null ? text.noUpperYet : kw(upperKw)}</dd>
      </div>
    </dl>
  );
}

/** The player of the textbook loop, with its flow chart. */
export function Transport({ moment }: { readonly moment: Moment }): JSX.Element {
  const { lecture, now, phase } = moment;
  const running = useLecture((state) => state.running);
  const index = indexOfStep({ iteration: now.number, phase });
  return (
    <Player
      index={index}
      last={stepCount(lecture) - 1}
      onGo={(to) => goToStep(stepAt(to))}
      leap={(direction) => index + direction * PHASES.length}
      leapName={text.leap}
      place={text.place(now.number, lecture.iterations.length, running)}
      valueText={`${text.iteration(now.number)}, ${text.phases[phase]}`}
    >
      {(go) => <FlowChart moment={moment} onGo={go} />}
    </Player>
  );
}
