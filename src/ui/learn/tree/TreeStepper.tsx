import '../stepper/stepper.css';
import './screen.css';
import { useMemo, useState } from 'react';
import type { JSX, ReactNode } from 'react';
import { countSolved } from '../../../core/studies/teach/tree/picture';
import { goToEvent, treeOptionsOf, useLecture } from '../../../state/lecture';
import { fixed, kw } from '../../../words/common/numbers';
import { scenarioLabel } from '../../kit/bundled';
import { text as common } from '../common/text';
import { Player } from '../stepper/Player';
import { Failed } from '../stepper/Stepper';
import { amount } from './amount';
import { ModesDrawing } from './ModesDrawing';
import { momentAt, nextVisit, recordedSearch, tellingSection } from './moment';
import type { TreeMoment } from './moment';
import { SectionCurve } from './SectionCurve';
import { treeSentence } from './sentence';
import { text } from './text';
import { NodeAccount, TreeDrawing } from './TreeDrawing';

const PICTURES = ['all', 'feeder', 'section', 'tree'] as const;
type PictureName = (typeof PICTURES)[number];

function Figures({ moment: { picture } }: { readonly moment: TreeMoment }): JSX.Element {
  const { lowerKw, upperKw, topologiesLeft } = picture;
  const figures = {
    nodes: [text.figures.nodes, fixed(countSolved(picture), 0)],
    left: [text.figures.left, amount(topologiesLeft, 1e8)],
    lower: [common.lower, kw(lowerKw)],
    upper: [common.upper, upperKw === null ? common.noUpperYet : kw(upperKw)],
  };
  return (
    <dl className="learn-limits">
      {Object.entries(figures).map(([key, [name, value]]) => (
        <div key={key}>
          <dt>{name}</dt>
          <dd data-testid={`learn-${key}`}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface TreeCardProps {
  readonly name: Exclude<PictureName, 'all'>;
  readonly control?: ReactNode;
  readonly children: ReactNode;
}

function Card({ name, control, children }: TreeCardProps): JSX.Element {
  return (
    <section className="tree-card card" data-card={name} aria-label={text.pictures[name]}>
      <header>
        <h2>{text[name].title}</h2>
        {control}
      </header>
      {children}
    </section>
  );
}

/** The viewer's choices of picture, section and scenarios last from step to step. That of a node does not. */
function Screen({ moment }: { readonly moment: TreeMoment }): JSX.Element {
  const { source, picture, events, index } = moment;
  const { groups, stage, current, end } = picture;
  const running = useLecture((state) => state.running);
  const [enlarged, setEnlarged] = useState<PictureName>('all');
  const [pinned, setPinned] = useState<number | null>(null);
  const [wantedGroup, setGroup] = useState(0);
  const [picked, setPicked] = useState<{ index: number; node: number } | null>(null);
  if (picked && picked.index !== index) setPicked(null);
  const shown = picked?.index === index ? picked.node : current;
  const group = wantedGroup < groups.length ? wantedGroup : 0;
  const telling = useMemo(() => tellingSection(moment, group), [moment, group]);
  const focus = pinned === null || pinned === telling?.section ? telling : { section: pinned };
  const sectionName = (s: number): string => {
    const { buses } = stage.sections[s];
    return common.section(s + 1, buses[0], buses[buses.length - 1]);
  };
  const place = text.place(index + 1, events.length, running);
  const isStopped = !running && !end && index === events.length - 1;
  const groupChoice = groups.length > 1 && (
    <select
      aria-label={common.scenarioShown}
      value={group}
      onChange={({ target }) => setGroup(Number(target.value))}
    >
      {groups.map((names, k) => (
        <option key={names.join()} value={k}>
          {names.map((name) => scenarioLabel(name, source)).join(', ')}
        </option>
      ))}
    </select>
  );
  const sectionChoice = focus && (
    <select
      aria-label={text.section.choice}
      value={pinned ?? ''}
      onChange={({ target }) => setPinned(target.value === '' ? null : Number(target.value))}
    >
      <option value="">{text.section.follow(sectionName(telling?.section ?? 0))}</option>
      {stage.sections.map(({ branches }, s) => (
        <option key={branches[0]} value={s}>
          {sectionName(s)}
        </option>
      ))}
    </select>
  );
  return (
    <div
      className="tree-screen"
      data-testid="learn-screen"
      data-enlarged={enlarged}
      data-turn={moment.event.type === 'cut' ? 'section' : 'feeder'}
    >
      <div className="learn-head card">
        <Player
          index={index}
          last={events.length - 1}
          onGo={goToEvent}
          leap={(direction) => nextVisit(moment, direction)}
          leapName={text.leap}
          place={place}
          valueText={place}
        >
          {() => (
            <div className="segmented" role="group" aria-label={common.picture}>
              {PICTURES.map((name) => (
                <button
                  key={name}
                  type="button"
                  aria-pressed={name === enlarged}
                  onClick={() => setEnlarged(name)}
                >
                  {text.pictures[name]}
                </button>
              ))}
            </div>
          )}
        </Player>
        <Figures moment={moment} />
        <p className="learn-sentence" data-testid="learn-sentence" aria-live="polite">
          {treeSentence(moment)} {isStopped && common.says.cutShort}
          {end?.momentNodes ? text.says.momentNodes(end.momentNodes) : null}
        </p>
      </div>
      <Card name="feeder" control={groupChoice}>
        <ModesDrawing
          moment={moment}
          group={group}
          section={focus?.section ?? null}
          onSection={(section) => setPinned(section === pinned ? null : section)}
        />
      </Card>
      <Card name="section" control={sectionChoice}>
        {focus ? <SectionCurve moment={moment} group={group} {...focus} /> : <p>{text.section.none}</p>}
      </Card>
      <Card name="tree" control={<span className="learn-note">{text.tree.note}</span>}>
        <TreeDrawing moment={moment} shown={shown} onShow={(node) => setPicked({ index, node })} />
        <NodeAccount moment={moment} shown={shown} />
      </Card>
      {source.credit && <p className="tree-credit">{common.credit(source.credit)}</p>}
    </div>
  );
}

/** The stepping screen of the real search, for the run in the store. */
export function TreeStepper(): JSX.Element {
  const { case: source, options, events, eventIndex, failure } = useLecture();
  const search = useMemo(
    () => (source && events.length > 0 ? recordedSearch(source, treeOptionsOf(options), events) : null),
    [source, options, events],
  );
  const moment = useMemo(() => search && momentAt(search, eventIndex), [search, eventIndex]);
  return (
    <div className="learn-stepper">
      <div className="learn-main">
        <Failed />
        {moment && <Screen moment={moment} />}
        {!moment && !failure && (
          <p className="learn-waiting" role="status">
            {text.working}
          </p>
        )}
      </div>
    </div>
  );
}
