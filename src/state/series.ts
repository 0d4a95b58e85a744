/** Switch states priced at every step, one after another in a worker. */
import { useEffect, useState } from 'react';
import type { Case } from '../core/model/case';
import type { RunFailure } from '../core/run/attempt';
import { joinSeries } from '../core/studies/year/series';
import type { SeriesOptions, StepSeries } from '../core/studies/year/series';
import { failureOf } from '../worker/failure';
import { startJob } from '../worker/pool';

/** A case keeps this many series, the oldest making way. */
export const MOST_KEPT = 24;

const kept = new WeakMap<Case, Map<string, StepSeries>>();

export interface PricedSeries {
  /** In the order asked; undefined until it is ready, and where null was asked. */
  readonly series: readonly (StepSeries | undefined)[];
  readonly phase: 'running' | 'stopped' | 'done';
  /** The share of all the steps that is done. */
  readonly share: number;
  readonly failure?: RunFailure;
  readonly stop: () => void;
  readonly resume: () => void;
}

interface SeriesProgress {
  readonly source: Case;
  readonly key: string;
  readonly share: number;
  readonly failure?: RunFailure;
  readonly stopped?: boolean;
}

function keep(source: Case, key: string, series: StepSeries): void {
  const known = kept.get(source) ?? new Map<string, StepSeries>();
  const [oldest] = known.keys();
  if (known.size >= MOST_KEPT) known.delete(oldest);
  kept.set(source, known.set(key, series));
}

/** Gives the function that ends it, after which nothing is heard. */
function startSeries(source: Case, key: string, tell: (progress: SeriesProgress) => void): () => void {
  const pieces: StepSeries[] = [];
  const options = JSON.parse(key) as SeriesOptions;
  const { done, stop } = startJob({ kind: 'series', job: { case: source, options } }, 0, (before, news) => {
    pieces.push(...news);
    const count = news.reduce((sum, { steps }) => sum + steps.length, before);
    if (count === pieces[0].total) keep(source, key, joinSeries(pieces));
    tell({ source, key, share: count / pieces[0].total });
    return count;
  });
  done.catch((error: unknown) => tell({ source, key, share: 0, failure: failureOf(error) }));
  return stop;
}

export function useSeries(source: Case, asked: readonly (SeriesOptions | null)[]): PricedSeries {
  const keys = asked.map((options) => options && JSON.stringify(options));
  const series = keys.map((key) => (key === null ? undefined : kept.get(source)?.get(key)));
  const wanted = new Set(keys.filter((key) => key !== null));
  const missing = [...wanted].filter((key) => !kept.get(source)?.has(key));
  const next = missing.at(0);
  const [last, setLast] = useState<SeriesProgress>();
  const progress = last?.source === source && last.key === next ? last : undefined;
  const isHalted = Boolean(progress?.stopped ?? progress?.failure);
  useEffect(
    () => (next === undefined || isHalted ? undefined : startSeries(source, next, setLast)),
    [source, next, isHalted],
  );
  return {
    series,
    phase: next === undefined ? 'done' : isHalted ? 'stopped' : 'running',
    share: (wanted.size - missing.length + (progress?.share ?? 0)) / (wanted.size || 1),
    failure: progress?.failure,
    stop: () => next !== undefined && setLast({ source, key: next, share: 0, stopped: true }),
    resume: () => setLast(undefined),
  };
}
