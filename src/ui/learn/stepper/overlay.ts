import { fixed } from '../../../words/common/numbers';
import type { Shading } from '../../network/paint';
import { coefficientKw } from './formulas';
import { cutsOf, flipKw, largestFirst, openedSection, openedTerm, termsOf } from './moment';
import type { Focus, Moment } from './moment';
import { sectionColour } from './parts';

/** More numbers than this hide the feeder; the widths still show them all. */
const MOST_NOTES = 16;
const PLAIN: Shading = { buses: [], branches: [] };

export const FALLS = '#12a07a';
export const RISES = '#d9730d';

/** What a step draws over the feeder. */
export interface BoardOverlay {
  readonly legend: 'none' | 'prices' | 'coefficients' | 'sections' | 'slopes';
  readonly shading: Shading;
  /** The least and the greatest multiplier. */
  readonly range?: readonly [number, number];
  readonly tints?: ReadonlyMap<string, string>;
  readonly notes?: ReadonlyMap<string, string>;
  readonly opened?: readonly string[];
}

function prices({ now }: Moment, { scenario, multiplier }: Focus): BoardOverlay {
  const values = now.slaves[scenario][multiplier];
  if (values.length === 0) return { legend: 'none', shading: PLAIN };
  const [least, most] = [Math.min(...values), Math.max(...values)];
  // The scale runs from red to blue, and red is for the dearest bus.
  const buses = values.map((value) => 1 - (value - least) / (most - least || 1));
  return { legend: 'prices', shading: { buses, branches: [] }, range: [least, most] };
}

function coefficients(moment: Moment, focus: Focus): BoardOverlay {
  const cut = cutsOf(moment, focus, 'switches').at(0);
  if (!cut) return { legend: 'none', shading: PLAIN };
  const [terms, opened] = [largestFirst(termsOf(cut)), openedTerm(cut, focus)];
  const most = Math.abs(terms.at(0)?.slopeKw ?? 1);
  const written = [...terms.slice(0, MOST_NOTES), opened];
  return {
    legend: 'coefficients',
    shading: { buses: [], branches: cut.terms.map(({ slopeKw }) => Math.sqrt(Math.abs(slopeKw) / most)) },
    tints: new Map(terms.map((term) => [term.branch, flipKw(term) < 0 ? FALLS : RISES])),
    notes: new Map(
      written.map((term) => {
        const value = coefficientKw(moment.lecture.method, term);
        return [term.branch, fixed(value, Math.abs(value) < 10 ? 2 : 1)];
      }),
    ),
    opened: [opened.branch],
  };
}

function sections(moment: Moment, focus: Focus): BoardOverlay {
  const all = moment.lecture.sections;
  const tints = new Map(
    all.flatMap(({ branches }, k) => branches.map((id) => [id, sectionColour(k)] as const)),
  );
  const shading = { buses: [], branches: moment.source.branches.map(({ id }) => (tints.has(id) ? 0.45 : 0)) };
  const cuts = moment.phase === 'cut' ? cutsOf(moment, focus, 'section') : [];
  if (cuts.length === 0) return { legend: 'sections', shading, tints };
  const middle = (k: number): string => all[k].branches[Math.floor(all[k].branches.length / 2)];
  const notes = new Map(cuts.map(({ section, fP }) => [middle(section), fixed(fP, 4)]));
  return { legend: 'slopes', shading, tints, notes, opened: all[openedSection(moment, focus)].branches };
}

export function overlayOf(moment: Moment, focus: Focus): BoardOverlay {
  if (moment.phase === 'slave') return prices(moment, focus);
  if (moment.lecture.method === 'benders') return sections(moment, focus);
  return moment.phase === 'cut' ? coefficients(moment, focus) : { legend: 'none', shading: PLAIN };
}
