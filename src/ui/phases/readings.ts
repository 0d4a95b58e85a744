import type { PhaseSummary } from '../../core/evaluation/limits/phase-report';
import { fixed, kw, percent, pu } from '../../words/common/numbers';
import type { CsvRows } from '../export/csv';
import { text } from './text';

export interface PhaseReading {
  readonly name: string;
  /** In `unit`, for a download. */
  readonly value: number | null;
  readonly unit: string;
  readonly words: string;
  readonly place?: string;
}

export interface ReadingGroup {
  readonly title: string;
  readonly readings: readonly PhaseReading[];
}

function losses({ lossParts }: PhaseSummary): PhaseReading[] {
  const part = (name: string, value: number): PhaseReading => ({ name, value, unit: 'kW', words: kw(value) });
  return [
    part(text.mediumVoltage, lossParts.mediumVoltageKw),
    part(text.transformers, lossParts.transformerKw),
    part(text.lowVoltage, lossParts.lowVoltageKw),
  ];
}

function supply({ unbalance, lowestCustomer, darkLoadNodes }: PhaseSummary): PhaseReading[] {
  return [
    {
      name: text.unbalance,
      value: unbalance && 100 * unbalance.share,
      unit: '%',
      words: unbalance ? percent(unbalance.share, 2) : '–',
      place: unbalance?.bus,
    },
    {
      name: text.lowestCustomer,
      value: lowestCustomer && lowestCustomer.vPu,
      unit: 'pu',
      words: lowestCustomer ? pu(lowestCustomer.vPu) : '–',
      place: lowestCustomer?.node,
    },
    { name: text.darkLoads, value: darkLoadNodes, unit: '', words: fixed(darkLoadNodes, 0) },
  ];
}

function taps(phases: PhaseSummary): PhaseReading[] {
  return phases.taps.map(({ id, tap, step }) => ({
    name: id,
    value: tap,
    unit: 'pu',
    words: `${text.tapOf(step)} (${pu(tap)})`,
  }));
}

function capacitors(phases: PhaseSummary): PhaseReading[] {
  return phases.capacitors.map(({ id, on }) => {
    const value = on.filter(Boolean).length;
    return { name: id, value, unit: text.stepUnit, words: text.stepsOn(value, on.length) };
  });
}

/** Two states of one case give the same groups and readings, in the same order. */
export function groupsOf(phases: PhaseSummary): ReadingGroup[] {
  return [
    { title: text.loss, readings: losses(phases) },
    { title: text.supply, readings: supply(phases) },
    { title: phases.hunting ? text.hunting(text.taps) : text.taps, readings: taps(phases) },
    { title: phases.hunting ? text.hunting(text.capacitors) : text.capacitors, readings: capacitors(phases) },
  ].filter(({ readings }) => readings.length > 0);
}

export function readingRows(shown: readonly ReadingGroup[], today: readonly ReadingGroup[]): CsvRows {
  return [
    ['', '', text.shown, text.today, text.unit, text.place],
    ...shown.flatMap(({ title, readings }, g) =>
      readings.map(({ name, value, unit, place }, r) => [
        title,
        name,
        value,
        today.at(g)?.readings.at(r)?.value,
        unit,
        place,
      ]),
    ),
  ];
}
