import { useEffect } from 'react';
import type { ReactElement } from 'react';
import { stepAside } from '../../../state/course/sitting';
import { LECTURER_PAGES, showLearnTab, useLayout } from '../../kit/layout';
import { text } from '../course/text';
import { MadeWork } from './MadeWork';
import { MarksPage } from './MarksPage';
import { WorkForm } from './WorkForm';
import './lecturer.css';

export function Lecturer(): ReactElement {
  const page = useLayout((layout) => layout.learnTab);
  useEffect(stepAside, []);
  return (
    <div className="lessons lecturer">
      <h2 className="visually-hidden">{text.lecturers}</h2>
      <div className="segmented" role="group" aria-label={text.lecturers}>
        {LECTURER_PAGES.map((each) => (
          <button key={each} type="button" aria-pressed={each === page} onClick={() => showLearnTab(each)}>
            {text.pages[each]}
          </button>
        ))}
      </div>
      {page === 'marks' ? (
        <MarksPage />
      ) : (
        <div className="lecturer-columns">
          <WorkForm />
          <MadeWork />
        </div>
      )}
    </div>
  );
}
