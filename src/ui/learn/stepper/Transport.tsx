import { useEffect, useState } from 'react';
import type { JSX } from 'react';
import {
  goToStep,
  indexOfStep,
  PHASES,
  stepAt,
  stepBy,
  stepCount,
  stopLecture,
  useLecture,
} from '../../../state/lecture';
import { kw } from '../../../words/common/numbers';
import { upperKwAt } from './moment';
import type { Moment } from './moment';
import { text } from '../common/text';

const PLAY_MS = 2200;
const OWN_KEYS = 'input:not([type=checkbox]), select, textarea, dialog *, [role=tab]';
/** A presenter's remote sends Page Up and Page Down. */
const MOVES: Partial<Record<string, number>> = {
  ArrowRight: 1,
  ArrowLeft: -1,
  PageDown: 1,
  PageUp: -1,
  Home: -Infinity,
  End: Infinity,
};
const ICONS = {
  first: 'M3 3h2v10H3ZM13 3v10L6 8Z',
  back: 'M10.5 2.5 5 8l5.5 5.5L12 12 8 8l4-4Z',
  next: 'M5.5 2.5 11 8l-5.5 5.5L4 12l4-4-4-4Z',
  last: 'M11 3h2v10h-2ZM3 3v10l7-5Z',
};

function useStepKeys(onMove: (playing: false) => void): void {
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const move = MOVES[event.key];
      if (!move || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
      const target = event.target instanceof Element ? event.target : null;
      // The remote must step even while the focus rests on the tab or list that was last clicked.
      if (target?.matches(event.key.startsWith('Page') ? 'dialog *' : OWN_KEYS)) return;
      event.preventDefault();
      onMove(false);
      stepBy(event.shiftKey ? move * PHASES.length : move);
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [onMove]);
}

function FlowChart({
  moment: { now, phase },
  onMove,
}: {
  readonly moment: Moment;
  readonly onMove: () => void;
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
              onClick={() => {
                onMove();
                goToStep({ iteration: now.number, phase: each });
              }}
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

/** The controls that step, play and rewind, with the flow chart. */
export function Transport({ moment }: { readonly moment: Moment }): JSX.Element {
  const { lecture, now, phase } = moment;
  const running = useLecture((state) => state.running);
  const [playing, setPlaying] = useState(false);
  const [index, last] = [indexOfStep({ iteration: now.number, phase }), stepCount(lecture) - 1];
  if (playing && index === last && !running) setPlaying(false);
  useStepKeys(setPlaying);
  useEffect(() => {
    const timer = playing ? setInterval(() => stepBy(1), PLAY_MS) : undefined;
    return () => clearInterval(timer);
  }, [playing]);

  function go(to: number): void {
    setPlaying(false);
    goToStep(stepAt(Math.max(0, Math.min(to, last))));
  }
  function play(): void {
    if (!playing) goToStep(stepAt(index === last ? 0 : index + 1));
    setPlaying(!playing);
  }
  // Never truly disabled, since a disabled button drops the keyboard's focus.
  const mover = (name: keyof typeof ICONS, to: number): JSX.Element => (
    <button
      type="button"
      className="button"
      aria-label={text.move[name]}
      title={`${text.move[name]} (${text.moveKey[name]})`}
      aria-disabled={to === index || to < 0 || to > last}
      onClick={() => go(to)}
    >
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={ICONS[name]} />
      </svg>
    </button>
  );
  return (
    <div className="learn-transport">
      <div className="learn-moves">
        {mover('first', 0)}
        {mover('back', index - 1)}
        <button type="button" className="button primary" onClick={play}>
          {playing ? text.pause : text.play}
        </button>
        {mover('next', index + 1)}
        {mover('last', last)}
      </div>
      <div className="learn-place">
        <span data-testid="learn-place">{text.place(now.number, lecture.iterations.length, running)}</span>
        <input
          type="range"
          min={0}
          max={last}
          value={index}
          aria-label={text.step}
          aria-valuetext={`${text.iteration(now.number)}, ${text.phases[phase]}`}
          onChange={(event) => go(event.target.valueAsNumber)}
        />
      </div>
      {running && (
        <button type="button" className="button small" onClick={stopLecture}>
          {text.stopWork}
        </button>
      )}
      <FlowChart moment={moment} onMove={() => setPlaying(false)} />
    </div>
  );
}
