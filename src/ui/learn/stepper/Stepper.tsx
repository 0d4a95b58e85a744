import './stepper.css';
import { useMemo, useState, useSyncExternalStore } from 'react';
import type { ComponentType, JSX } from 'react';
import { cutsDoneAt, shownStep, useLecture } from '../../../state/lecture';
import type { Phase } from '../../../state/lecture';
import { FailureNotice } from '../../kit/FailureNotice';
import { Board } from './Board';
import { CutPanel } from './CutPanel';
import { Landscape } from '../landscape/Landscape';
import { LimitsPanel } from './LimitsPanel';
import { MasterPanel } from './MasterPanel';
import { NO_FOCUS } from './moment';
import type { Focus, Moment, PanelProps } from './moment';
import { sentenceOf } from './sentence';
import { SlavePanel } from './SlavePanel';
import { text } from '../common/text';
import { Limits, Transport } from './Transport';

const PANELS: Record<Phase, ComponentType<PanelProps>> = {
  master: MasterPanel,
  slave: SlavePanel,
  cut: CutPanel,
  limits: LimitsPanel,
};

const SHORT = '(height < 820px)';

function watchHeight(onChange: () => void): () => void {
  const query = matchMedia(SHORT);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** Whether the feeder and the landscape must take turns, since together each would be too small to read. */
function useTight(): boolean {
  const short = useSyncExternalStore(watchHeight, () => matchMedia(SHORT).matches);
  return useLecture((state) => state.presenter) || short;
}

function Screen({ moment }: { readonly moment: Moment }): JSX.Element {
  const { lecture, now, phase } = moment;
  const running = useLecture((state) => state.running);
  const [held, setHeld] = useState({ now, phase, focus: NO_FOCUS });
  const stale = held.now !== now || held.phase !== phase;
  if (stale) setHeld({ now, phase, focus: NO_FOCUS });
  const onFocus = (change: Partial<Focus>): void =>
    setHeld((was) => ({ ...was, focus: { ...was.focus, ...change } }));
  const props = { moment, focus: stale ? NO_FOCUS : held.focus, onFocus };
  const tight = useTight();
  const picture = props.focus.picture ?? (phase === 'limits' ? 'landscape' : 'feeder');
  const Panel = PANELS[phase];
  const cutShort =
    !running && lecture.end === 'unfinished' && phase === 'limits' && now === lecture.iterations.at(-1);
  return (
    <div className="learn-screen" data-testid="learn-screen" data-picture={tight ? picture : undefined}>
      <div className="learn-head card">
        <Transport moment={moment} />
        <p className="learn-sentence" data-testid="learn-sentence" aria-live="polite">
          {sentenceOf(moment)} {cutShort && text.says.cutShort}
        </p>
        <Limits moment={moment} />
      </div>
      {tight && (
        <div className="learn-pictures segmented" role="group" aria-label={text.picture}>
          {(['feeder', 'landscape'] as const).map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === picture}
              onClick={() => onFocus({ picture: each })}
            >
              {text.pictures[each]}
            </button>
          ))}
        </div>
      )}
      <Board {...props} />
      <section className="learn-panel card" tabIndex={0} aria-label={text.opened}>
        <Panel key={now.number} {...props} />
        {moment.source.credit && <p className="learn-credit">{text.credit(moment.source.credit)}</p>}
      </section>
      <div className="learn-land card">
        <Landscape lecture={lecture} cutsDone={cutsDoneAt({ iteration: now.number, phase })} />
      </div>
    </div>
  );
}

export function Failed(): JSX.Element | null {
  const failure = useLecture((state) => state.failure);
  if (!failure) return null;
  return (
    <div className="learn-failure card">
      <strong>{text.failed.title}</strong>
      <FailureNotice failure={failure} />
    </div>
  );
}

/** The whole stepping screen, for the lecture in the store. */
export function Stepper(): JSX.Element {
  const { case: source, lecture, step, running, failure } = useLecture();
  const { iteration, phase } = shownStep(lecture, step);
  const moment = useMemo(() => {
    const now = lecture?.iterations.at(iteration - 1);
    return source && lecture && now ? { source, lecture, now, phase } : null;
  }, [source, lecture, iteration, phase]);
  return (
    <div className="learn-stepper">
      <div className="learn-main">
        <Failed />
        {moment && <Screen moment={moment} />}
        {!moment && !failure && (
          <p className="learn-waiting" role="status">
            {lecture && !running ? text.nothing : text.working}
          </p>
        )}
      </div>
    </div>
  );
}
