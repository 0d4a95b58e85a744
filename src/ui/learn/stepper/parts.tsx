import type { JSX, ReactNode } from 'react';
import type { Lecture } from '../../../core/studies/teach/record';
import type { PanelProps } from './moment';
import { scenarioLabel } from '../../kit/bundled';
import { text } from '../common/text';

interface LighterProps {
  readonly branches: readonly string[];
  readonly label?: string;
  readonly onFocus: PanelProps['onFocus'];
  readonly children: ReactNode;
}

/** Lights its branches on the drawing under the mouse, the keyboard or a finger. */
export function Lighter({ branches, label, onFocus, children }: LighterProps): JSX.Element {
  const light = (): void => onFocus({ lit: branches });
  const dim = (): void => onFocus({ lit: [] });
  return (
    <button
      type="button"
      className="learn-row"
      aria-label={label}
      onMouseEnter={light}
      onFocus={light}
      onClick={light}
      onMouseLeave={dim}
      onBlur={dim}
    >
      {children}
    </button>
  );
}

export function ScenarioChoice({
  moment: { lecture, source },
  focus,
  onFocus,
}: PanelProps): JSX.Element | null {
  if (lecture.scenarios.length < 2) return null;
  return (
    <div className="segmented" role="group" aria-label={text.scenarioShown}>
      {lecture.scenarios.map((name, scenario) => (
        <button
          key={name}
          type="button"
          aria-pressed={scenario === focus.scenario}
          onClick={() => onFocus({ scenario })}
        >
          {scenarioLabel(name, source)}
        </button>
      ))}
    </div>
  );
}

/** Neighbours in the list differ clearly, and each shows on a light and a dark ground. */
const SECTION_COLOURS = [
  '#2f86d6',
  '#d9730d',
  '#12a07a',
  '#c45fa5',
  '#a08c00',
  '#8672e0',
  '#d6524a',
  '#3aa3b3',
];

export function sectionColour(section: number): string {
  return SECTION_COLOURS[section % SECTION_COLOURS.length];
}

export function SectionName({
  lecture,
  section,
}: {
  readonly lecture: Lecture;
  readonly section: number;
}): JSX.Element {
  const { buses } = lecture.sections[section];
  return (
    <span>
      <i className="learn-swatch" style={{ background: sectionColour(section) }} />{' '}
      {text.section(section + 1, buses[0], buses[buses.length - 1])}
    </span>
  );
}

export function modeName(lecture: Lecture, section: number, mode: number): string {
  const view = lecture.sections[section].modes[mode];
  return 'open' in view ? text.openAt(view.open) : text.feeds(view.sends, view.feeds);
}
