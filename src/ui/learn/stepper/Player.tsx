import { useEffect, useEffectEvent, useState } from 'react';
import type { JSX, ReactNode } from 'react';
import { stopLecture, useLecture } from '../../../state/lecture';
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

interface PlayerProps {
  readonly index: number;
  readonly last: number;
  readonly onGo: (index: number) => void;
  /** The step that Shift and an arrow lead to, and what that passes over, in words. */
  readonly leap: (direction: number) => number;
  readonly leapName: string;
  readonly place: string;
  readonly valueText: string;
  /** Further controls. `go` also stops the playing. */
  readonly children: (go: (index: number) => void) => ReactNode;
}

/** The buttons, slider and keys that step, play and rewind. */
export function Player(props: PlayerProps): JSX.Element {
  const { index, last, onGo, leap, leapName, place, valueText, children } = props;
  const running = useLecture((state) => state.running);
  const [playing, setPlaying] = useState(false);
  if (playing && index === last && !running) setPlaying(false);

  function go(to: number): void {
    setPlaying(false);
    onGo(Math.max(0, Math.min(to, last)));
  }
  function play(): void {
    if (!playing) onGo(index === last ? 0 : index + 1);
    setPlaying(!playing);
  }
  const onKey = useEffectEvent((event: KeyboardEvent): void => {
    const move = MOVES[event.key];
    if (!move || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    const target = event.target instanceof Element ? event.target : null;
    // The remote must step even while the focus rests on the tab or list that was last clicked.
    if (target?.matches(event.key.startsWith('Page') ? 'dialog *' : OWN_KEYS)) return;
    event.preventDefault();
    go(event.shiftKey && Number.isFinite(move) ? leap(move) : index + move);
  });
  const onTick = useEffectEvent((): void => onGo(Math.min(index + 1, last)));
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
  useEffect(() => {
    const timer = playing ? setInterval(() => onTick(), PLAY_MS) : undefined;
    return () => clearInterval(timer);
  }, [playing]);

  const keys = { first: 'Home', back: `←; ${leapName}`, next: `→; ${leapName}`, last: 'End' };
  // Never truly disabled, since a disabled button drops the keyboard's focus.
  const mover = (name: keyof typeof ICONS, to: number): JSX.Element => (
    <button
      type="button"
      className="button"
      aria-label={text.move[name]}
      title={`${text.move[name]} (${keys[name]})`}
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
        <span data-testid="learn-place">{place}</span>
        <input
          type="range"
          min={0}
          max={last}
          value={index}
          aria-label={text.step}
          aria-valuetext={valueText}
          onChange={(event) => go(event.target.valueAsNumber)}
        />
      </div>
      {running && (
        <button type="button" className="button small" onClick={stopLecture}>
          {text.stopWork}
        </button>
      )}
      {children(go)}
    </div>
  );
}
