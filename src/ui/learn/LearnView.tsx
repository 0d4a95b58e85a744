import './learn.css';
import type { ComponentType, JSX, KeyboardEvent } from 'react';
import { setPresenter, useLecture } from '../../state/lecture';
import { LEARN_TABS, showLearnTab, useLayout } from '../kit/layout';
import type { LearnTab } from '../kit/layout';
import { Boundary } from '../kit/Boundary';
import { Shelf } from '../kit/Shelf';
import { ThreeCuts } from './cuts/ThreeCuts';
import { Dissertation } from './dissertation/Dissertation';
import { BeTheMaster } from './game/BeTheMaster';
import { Lessons } from './lessons/Lessons';
import { StepThrough } from './StepThrough';
import { text } from './common/text';

const PARTS: Record<LearnTab, ComponentType> = {
  lessons: Lessons,
  step: StepThrough,
  cuts: ThreeCuts,
  game: BeTheMaster,
  dissertation: Dissertation,
};

function onTabKey(event: KeyboardEvent): void {
  const at = LEARN_TABS.indexOf(useLayout.getState().learnTab);
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % LEARN_TABS.length, Home: 0, End: -1 }[event.key];
  const tab = to === undefined ? undefined : LEARN_TABS.at(to);
  if (!tab) return;
  event.preventDefault();
  showLearnTab(tab);
  document.getElementById(`learn-tab-${tab}`)?.focus();
}

export function LearnView(): JSX.Element {
  const current = useLayout((layout) => layout.learnTab);
  const presenter = useLecture((state) => state.presenter);
  const Part = PARTS[current];
  return (
    <div className="learn" data-presenter={presenter}>
      <div className="learn-bar">
        <div className="segmented" role="tablist" aria-label={text.parts}>
          {LEARN_TABS.map((tab) => (
            <button
              key={tab}
              id={`learn-tab-${tab}`}
              type="button"
              role="tab"
              aria-selected={tab === current}
              aria-controls={tab === current ? 'learn-part' : undefined}
              tabIndex={tab === current ? 0 : -1}
              onClick={() => showLearnTab(tab)}
              onKeyDown={onTabKey}
            >
              {text.tabs[tab]}
            </button>
          ))}
        </div>
        <button
          type="button"
          className="button"
          aria-pressed={presenter}
          onClick={() => setPresenter(!presenter)}
        >
          {text.presenter}
        </button>
      </div>
      <div id="learn-part" className="learn-part" role="tabpanel" aria-labelledby={`learn-tab-${current}`}>
        <Shelf name={current}>
          <Boundary>
            <Part />
          </Boundary>
        </Shelf>
      </div>
    </div>
  );
}
