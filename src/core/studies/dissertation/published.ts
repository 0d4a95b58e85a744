/**
 * Cited data: what S. C. de A. Ferreira prints in "Reconfiguração de Sistemas de Distribuição Através de Técnica de
 * Decomposição e Otimização Robusta" (MSc dissertation, UFJF, 2017), to its two decimals. No search reads it.
 */
import type { Topology } from '../../model/case';

export const DISSERTATION_CASES = ['feeder16', 'feeder33', 'feeder69'] as const;
export type DissertationCase = (typeof DISSERTATION_CASES)[number];

export const PRINTED_DECIMALS = 2;

export interface PublishedRun {
  readonly iterations: number;
  readonly seconds?: number;
}

/** A topology's loss in each scenario, and then their sum. */
interface PublishedLosses {
  /** The scenario that it is best for; absent for the robust topology. */
  readonly bestFor?: string;
  readonly open: Topology;
  readonly kw: readonly number[];
}

export interface PublishedCase {
  readonly todayKw: number;
  readonly leastKw: number;
  readonly open: Topology;
  /** At the optimum: what the source sends into each of these branches or, without them, in all. */
  readonly source: { readonly branches?: readonly string[]; readonly kw: readonly number[] };
  readonly run: PublishedRun;
  /** Table 4.1: the topology of each iteration, and its loss. */
  readonly steps?: readonly { readonly open: Topology; readonly kw: number }[];
  readonly robust?: {
    readonly table: '4.4' | '4.7';
    readonly scenarios: readonly string[];
    /** The robust topology is first. */
    readonly rows: readonly PublishedLosses[];
    readonly run: PublishedRun;
  };
}

const ids = (...numbers: number[]): Topology => numbers.map(String);

export const PUBLISHED: Readonly<Record<DissertationCase, PublishedCase>> = {
  feeder16: {
    todayKw: 511.44,
    leastKw: 466.13,
    open: ids(7, 8, 16),
    source: { branches: ids(1, 5, 10), kw: [9192.15, 13817.08, 6156.89] },
    run: { iterations: 5, seconds: 2 },
    steps: [
      { open: ids(2, 3, 7), kw: 724.25 },
      { open: ids(4, 8, 15), kw: 500.14 },
      { open: ids(7, 14, 16), kw: 483.87 },
      { open: ids(7, 8, 16), kw: 466.13 },
    ],
    robust: {
      table: '4.4',
      scenarios: ['s1', 's2'],
      rows: [
        { open: ids(7, 8, 16), kw: [274.44, 391.31, 665.75] },
        { bestFor: 's1', open: ids(4, 7, 8), kw: [271.83, 422.88, 694.71] },
        { bestFor: 's2', open: ids(7, 14, 16), kw: [282.45, 390.28, 672.73] },
      ],
      run: { iterations: 9 },
    },
  },
  feeder33: {
    todayKw: 202.68,
    leastKw: 139.55,
    open: ids(7, 9, 14, 32, 37),
    source: { kw: [3854.55] },
    run: { iterations: 41, seconds: 11 },
    robust: {
      table: '4.7',
      scenarios: ['base', 's1', 's2'],
      rows: [
        { open: ids(7, 9, 14, 28, 32), kw: [139.98, 187.82, 119.04, 446.84] },
        { bestFor: 'base', open: ids(7, 9, 14, 32, 37), kw: [139.55, 179.75, 133.06, 452.36] },
        { bestFor: 's1', open: ids(7, 9, 14, 31, 37), kw: [142.6, 178.7, 129.87, 451.18] },
        { bestFor: 's2', open: ids(7, 9, 14, 28, 31), kw: [144.18, 185.98, 118.64, 448.8] },
      ],
      run: { iterations: 65 },
    },
  },
  feeder69: {
    todayKw: 225,
    // As it reads in the copy that this project was made from.
    leastKw: 99.02,
    open: ids(14, 56, 61, 69, 70),
    source: { kw: [3901.81] },
    run: { iterations: 268, seconds: 17 * 60 },
  },
};
