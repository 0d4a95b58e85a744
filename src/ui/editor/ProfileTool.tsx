import { useMemo, useState } from 'react';
import type { ReactElement } from 'react';
import type { Case, Scenario } from '../../core/model/case';
import { DAY_SHAPES, dayShapes } from '../../core/scenarios/day';
import { readBuses } from '../../core/scenarios/groups';
import { readProfile } from '../../core/scenarios/pasted';
import type { PastedSeries } from '../../core/scenarios/pasted';
import { profileScenarios } from '../../core/scenarios/profile';
import { useWorkspace } from '../../state/workspace';
import { showDock } from '../kit/layout';
import { offerProfiles } from '../shapes/offered';
import { SeedField, SelectField } from './fields';
import { Maker, mostScenarios } from './Maker';
import { ProfileGroup } from './ProfileGroup';
import type { LoadGroup } from './ProfileGroup';
import { text } from './text';

const NEW_PLANT_KW = 100;
const FEW_ROWS = 96;
const MOST_ROWS = 1000;
const MOST_CHANGES = 100_000;

/** Each row becomes a scenario that lists every bus, so a balanced case takes a longer table as profiles. */
function mostRows(source: Case): number {
  const most = mostScenarios(source);
  return source.circuit
    ? most
    : Math.min(most, MOST_ROWS, Math.max(FEW_ROWS, Math.floor(MOST_CHANGES / source.buses.length)));
}

function sendToProfiles(table: string): void {
  offerProfiles(table);
  showDock('shapes');
}

/** The series on offer, or what is wrong with the pasted text. Null stands for the built-in day. */
function seriesOf(pasted: string | null, seed: number, most: number): PastedSeries[] | string {
  if (pasted === null) {
    const shapes = dayShapes(seed);
    return DAY_SHAPES.map((shape) => ({ name: text.shapes[shape], factors: shapes[shape] }));
  }
  const read = readProfile(pasted);
  if (!Array.isArray(read)) return text.profileProblem(read);
  return read[0].factors.length > most ? text.tooManySteps(most) : read;
}

function reading({ name, factors }: PastedSeries): string {
  return text.seriesRead(name, Math.min(...factors), Math.max(...factors));
}

function follow(
  source: Case,
  prefix: string,
  groups: readonly LoadGroup[],
  series: readonly PastedSeries[],
): Scenario[] {
  const followers = groups.map(({ buses, target, capacityKw, series: place }) => ({
    buses: buses.trim() === '' ? undefined : readBuses(source, buses).buses,
    target,
    capacityKw,
    factors: series[place].factors,
  }));
  return profileScenarios(source, followers, prefix);
}

export function ProfileTool(): ReactElement {
  const most = useWorkspace((state) => mostRows(state.draft.case));
  const isBalanced = useWorkspace((state) => !state.draft.case.circuit);
  const [from, setFrom] = useState<'day' | 'pasted'>('day');
  const [pasted, setPasted] = useState('');
  const [seed, setSeed] = useState(1);
  const [kept, setGroups] = useState<readonly LoadGroup[]>([{ id: 0, buses: '', target: 'load', series: 0 }]);
  const rows = useMemo(() => (from === 'day' ? 0 : pasted.trim().split(/\r\n?|\n/).length), [from, pasted]);
  // The first row may be headings.
  const isLong = isBalanced && rows - 1 > most;
  const read = useMemo(
    () => (isLong ? text.longTable(most) : seriesOf(from === 'day' ? null : pasted, seed, most)),
    [isLong, from, pasted, seed, most],
  );
  const [series, problem] = typeof read === 'string' ? [[], read] : [read, null];
  const groups = kept.map((group) => (group.series < series.length ? group : { ...group, series: 0 }));

  function add(group: Omit<LoadGroup, 'id' | 'buses'>): void {
    const buses = useWorkspace.getState().selection.buses.join(', ');
    setGroups([...groups, { ...group, buses, id: groups[groups.length - 1].id + 1 }]);
  }

  return (
    <Maker
      stem={text.profileStem}
      count={series.at(0)?.factors.length ?? 0}
      make={(source, prefix) => follow(source, prefix, groups, series)}
    >
      <SelectField
        label={text.profile}
        options={(['day', 'pasted'] as const).map((name) => [name, text.profiles[name]])}
        value={from}
        onChange={setFrom}
      />
      {from === 'day' ? (
        <SeedField value={seed} onChange={setSeed} />
      ) : (
        <textarea
          aria-label={text.profileLabel}
          aria-invalid={problem !== null}
          placeholder={text.profileHint}
          rows={3}
          wrap="off"
          spellCheck={false}
          value={pasted}
          onChange={(event) => setPasted(event.target.value)}
        />
      )}
      {problem !== null && pasted !== '' && (
        <p className="error" role="alert">
          {problem}
        </p>
      )}
      {isBalanced && from === 'pasted' && pasted !== '' && (
        <button
          type="button"
          className={`button ${isLong ? 'primary' : 'small'}`}
          onClick={() => sendToProfiles(pasted)}
        >
          {text.sendToProfiles}
        </button>
      )}
      {problem === null && (
        <>
          {groups.map((group, index) => (
            <ProfileGroup
              key={group.id}
              number={index + 1}
              group={group}
              series={series}
              onChange={(change) => setGroups(groups.with(index, { ...group, ...change }))}
              onRemove={groups.length > 1 ? () => setGroups(groups.toSpliced(index, 1)) : null}
            />
          ))}
          <button type="button" className="button small" onClick={() => add({ target: 'load', series: 1 })}>
            {text.addGroup}
          </button>
          {from === 'day' &&
            (['solar', 'wind'] as const).map((shape) => (
              <button
                key={shape}
                type="button"
                className="button small"
                onClick={() =>
                  add({ target: 'generation', series: DAY_SHAPES.indexOf(shape), capacityKw: NEW_PLANT_KW })
                }
              >
                {text.addPlant[shape]}
              </button>
            ))}
          <p className="editor-hint">
            {from === 'pasted' &&
              `${[...new Set(groups.map((group) => reading(series[group.series])))].join(' ')} `}
            {text.profileNotes[from]} {isBalanced && text.orProfiles}
          </p>
        </>
      )}
    </Maker>
  );
}
