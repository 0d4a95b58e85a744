import './learn.css';
import type { ComponentType, JSX, KeyboardEvent } from 'react';
import { workCode } from '../../core/io/course/work';
import { useSitting } from '../../state/course/sitting';
import { setPresenter, useLecture } from '../../state/lecture';
import { LEARN_TABS, showLearnTab, useLayout } from '../kit/layout';
import type { LearnTab } from '../kit/layout';
import { Boundary } from '../kit/Boundary';
import { Shelf } from '../kit/Shelf';
import { CourseNotices } from './course/CourseNotices';
import { SetWorkView } from './course/SetWorkView';
import { text as courseText } from './course/text';
import { ThreeCuts } from './cuts/ThreeCuts';
import { Dissertation } from './dissertation/Dissertation';
import { BeTheMaster } from './game/BeTheMaster';
import { Lecturer } from './lecturer/Lecturer';
import { Lessons } from './lessons/Lessons';
import { StepThrough } from './StepThrough';
import { text } from './common/text';

const TABS = [...LEARN_TABS, 'set'] as const;
type ShownTab = (typeof TABS)[number];

const PARTS: Record<ShownTab, ComponentType> = {
  lessons: Lessons,
  step: StepThrough,
  cuts: ThreeCuts,
  game: BeTheMaster,
  dissertation: Dissertation,
  set: Lecturer,
};

function tabOf(page: LearnTab): ShownTab {
  return page === 'marks' ? 'set' : page;
}

function onTabKey(event: KeyboardEvent): void {
  const at = TABS.indexOf(tabOf(useLayout.getState().learnTab));
  const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % TABS.length, Home: 0, End: -1 }[event.key];
  const tab = to === undefined ? undefined : TABS.at(to);
  if (!tab) return;
  event.preventDefault();
  showLearnTab(tab);
  document.getElementById(`learn-tab-${tab}`)?.focus();
}

function Practice({ current }: { readonly current: ShownTab }): JSX.Element {
  const presenter = useLecture((state) => state.presenter);
  const Part = PARTS[current];
  return (
    <>
      <div className="learn-bar">
        <div className="segmented" role="tablist" aria-label={text.parts}>
          {TABS.map((tab) => (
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
              {tab === 'set' ? courseText.lecturers : text.tabs[tab]}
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
    </>
  );
}

export function LearnView(): JSX.Element {
  const current = useLayout((layout) => tabOf(layout.learnTab));
  const presenter = useLecture((state) => state.presenter);
  const work = useSitting((sitting) => (sitting.away || current === 'set' ? null : sitting.work));
  return (
    <div className="learn" data-presenter={presenter}>
      <CourseNotices reminds={current !== 'set'} />
      {work ? (
        <SetWorkView
          key={workCode(work)}
          work={work}
          Task={PARTS[work.task === 'tree' ? 'step' : work.task]}
        />
      ) : (
        <Practice current={current} />
      )}
    </div>
  );
}
