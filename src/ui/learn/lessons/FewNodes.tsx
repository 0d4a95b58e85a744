import './few-nodes.css';
import { useState } from 'react';
import type { ReactElement } from 'react';
import { FATES } from '../../../core/studies/lessons/few-nodes';
import { SYLLABUS } from '../../../core/studies/lessons/syllabus';
import { countSolved } from '../../../core/studies/teach/tree/picture';
import { openStepThrough } from '../../../state/lecture';
import { showLearnTab } from '../../kit/layout';
import { amount } from '../tree/amount';
import { ModesDrawing } from '../tree/ModesDrawing';
import { momentAt, recordedSearch } from '../tree/moment';
import type { TreeMoment } from '../tree/moment';
import { SectionCurve } from '../tree/SectionCurve';
import { NodeAccount, TreeDrawing } from '../tree/TreeDrawing';
import { words } from './few-nodes';
import { Lesson } from './Lesson';
import type { LessonView } from './Lesson';
import type { Page } from './Pages';
import { Table } from './parts';
import { setOf } from './sets';

function Modes({
  moment,
  section = null,
}: {
  readonly moment: TreeMoment;
  readonly section?: number | null;
}): ReactElement {
  return (
    <div className="few-nodes">
      <ModesDrawing moment={moment} group={0} section={section} />
    </div>
  );
}

function WholeTree({ moment }: { readonly moment: TreeMoment }): ReactElement {
  const [shown, setShown] = useState<number | null>(null);
  return (
    <div className="few-nodes">
      <TreeDrawing moment={moment} shown={shown} onShow={setShown} />
      <NodeAccount moment={moment} shown={shown} />
    </div>
  );
}

function stepThrough(): void {
  openStepThrough(SYLLABUS[6].bundled, { method: 'benders' }, 'tree');
  showLearnTab('step');
}

/** The pages on the root's LP. A root that closes at its first solve has nothing to draw, and one page. */
function rootPages({ facts }: LessonView<6>, at: (index: number) => TreeMoment): Page[] {
  const { firstSolved, shownCut, rootDone, events } = facts;
  const done = at(rootDone);
  const { nodes, upperKw, stage } = done.picture;
  const pages: Page[] = [];
  if (firstSolved !== null) {
    const { picture } = at(firstSolved);
    pages.push({
      words: words.relaxed(picture.solution?.fractional ?? 0, picture.nodes[0].boundKw, picture.upperKw),
      figure: <Modes moment={at(firstSolved)} />,
    });
  }
  if (shownCut) {
    const { mode } = shownCut.flow;
    const { section } = stage.modes[mode];
    const { buses } = stage.sections[section];
    pages.push({
      words: words.tangents(buses[0], buses[buses.length - 1]),
      figure: (
        <div className="few-nodes">
          <SectionCurve moment={at(shownCut.index)} group={0} section={section} mode={mode} />
        </div>
      ),
      asks: ['6.short'],
    });
  }
  const next = events[rootDone + 1];
  const [{ solves, boundKw, removed }] = nodes;
  if (next?.type === 'branched')
    pages.push({
      words: words.root(solves, boundKw, upperKw, removed, stage.topologies),
      figure: <Modes moment={done} />,
      asks: ['6.gap'],
    });
  else {
    const isBounded = next?.type === 'closed' && (next.reason === 'bound' || next.reason === 'priced');
    pages.push({
      words: words.rootCloses(isBounded ? next.boundKw : null, upperKw),
      figure: <Modes moment={at(events.length - 1)} />,
      asks: ['6.gap'],
    });
  }
  return pages;
}

function pagesOf(view: LessonView<6>): Page[] {
  const { source, facts, isBundled } = view;
  const { options, events, section, fates } = facts;
  const search = recordedSearch(source, options, events);
  const at = (index: number): TreeMoment => momentAt(search, index);
  const last = at(events.length - 1);
  const { stage, nodes, best } = last.picture;
  const solved = countSolved(last.picture);
  const rows = FATES.filter((fate) => fates[fate] > 0).map((fate) => [
    words.fates[fate],
    amount(fates[fate]),
    <i
      key={fate}
      className="few-nodes-bar"
      style={{ width: `${(100 * fates[fate]) / stage.topologies}%` }}
    />,
  ]);
  return [
    {
      words: words.modes(stage.topologies, solved, stage.sections.length, stage.modes.length),
      figure: <Modes moment={at(0)} section={section} />,
      asks: ['6.modes'],
    },
    ...rootPages(view, at),
    {
      words: nodes.length > 1 ? words.tree(solved) : words.noTree,
      figure: <WholeTree moment={last} />,
      asks: ['6.closed'],
    },
    {
      words: words.account(stage.topologies, solved, setOf(best?.open ?? []), best?.lossKw ?? null),
      figure: (
        <>
          <Table
            label={words.fatesTitle}
            head={words.fatesHead}
            rows={[...rows, [words.all, amount(stage.topologies), '']]}
          />
          {isBundled && (
            <p>
              <button type="button" className="button" onClick={stepThrough}>
                {words.stepThrough}
              </button>
            </p>
          )}
        </>
      ),
      asks: ['6.share'],
    },
  ];
}

export function FewNodes(): ReactElement {
  return <Lesson lesson={6} pagesOf={pagesOf} />;
}
