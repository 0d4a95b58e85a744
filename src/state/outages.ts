/** The Faults view's part of a case's record. Its jobs are in `outage-jobs`, which loads with the view. */
import * as z from 'zod/mini';
import type { Case, Topology } from '../core/model/case';
import type { RunFailure } from '../core/run/attempt';
import type { FrontOptions, FrontResult } from '../core/studies/outages/front-types';
import type {
  IndexOptions,
  ReliabilityOptions,
  ReliabilityResult,
  TransferRule,
} from '../core/studies/outages/indices-types';
import type { OutageReport, Restoration, RestoreOptions } from '../core/studies/outages/types';
import { solvedCase } from './record/jobs';
import { recordPart } from './record/part';
import type { Results } from './record/part';

export const OUTAGE_PARTS = ['restore', 'all', 'indices', 'front'] as const;
export type OutagePart = (typeof OUTAGE_PARTS)[number];

/** A study, with what it has found so far. */
export interface OutageRun<Options, Found> {
  readonly case: Case;
  readonly options: Options;
  readonly running: boolean;
  readonly found: Found;
  readonly failure?: RunFailure;
}

/** The restorations have no steps, and no lists of buses or branches. */
export interface FaultsOfState {
  /** Today's state has none. */
  readonly open?: Topology;
  readonly faults: readonly Restoration[];
  readonly asked: number;
}

export type RestoreRun = OutageRun<
  RestoreOptions & { readonly fault: string },
  { readonly outage?: OutageReport; readonly restoration?: Restoration }
>;
export type AllFaultsRun = OutageRun<
  RestoreOptions & { readonly other?: { readonly key: string; readonly open: Topology } },
  readonly FaultsOfState[]
>;
export type IndicesRun = OutageRun<
  ReliabilityOptions,
  { readonly share?: number; readonly result?: ReliabilityResult }
>;
export type FrontRun = OutageRun<FrontOptions, FrontResult>;

export type RestoreSettings = Pick<
  RestoreOptions,
  'maxSwitchings' | 'timeLimitSeconds' | 'emergencyVMinPu' | 'emergencyVMaxPu' | 'emergencyRating'
>;

export interface OutageWork {
  readonly part: OutagePart;
  readonly fromDrawing: boolean;
  readonly scenarios: readonly string[];
  readonly restoring: RestoreSettings;
  /** The key of the state that N-1 sets beside today's. */
  readonly beside: string;
  readonly indexing: IndexOptions;
  readonly transfer: TransferRule;
  readonly within: number;
  /** Of one MWh not supplied. */
  readonly ensPrice: number | undefined;
  readonly restore: RestoreRun | null;
  readonly all: AllFaultsRun | null;
  readonly indices: IndicesRun | null;
  readonly front: FrontRun | null;
}

const amount = z.number().check(z.gte(0));
const amounts = <Name extends string>(...names: Name[]): z.ZodMiniType<Partial<Record<Name, number>>> =>
  z.object(Object.fromEntries(names.map((name) => [name, z.optional(amount)]))) as z.ZodMiniType<object>;

const storedRun = z.looseObject({ case: solvedCase, options: z.looseObject({}), found: z.custom(Boolean) });

function results<Run extends OutageRun<unknown, unknown>>(): Results<Run | null> {
  return {
    read(stored) {
      const run = storedRun.safeParse(stored).data as unknown as Run | undefined;
      return run && { ...run, running: false };
    },
    busy: (run) => run?.running ?? false,
    found: (run) => run?.running,
  };
}

export const useOutages = recordPart<OutageWork>('outages', {
  fresh: {
    part: 'restore',
    fromDrawing: false,
    scenarios: [],
    restoring: { timeLimitSeconds: 60 },
    beside: '',
    indexing: {},
    transfer: 'checked',
    within: 0.02,
    ensPrice: undefined,
    restore: null,
    all: null,
    indices: null,
    front: null,
  },
  fields: {
    part: z.enum(OUTAGE_PARTS),
    fromDrawing: z.boolean(),
    scenarios: z.array(z.string()),
    restoring: amounts(
      'maxSwitchings',
      'timeLimitSeconds',
      'emergencyVMinPu',
      'emergencyVMaxPu',
      'emergencyRating',
    ),
    beside: z.string(),
    indexing: amounts('switchingHours', 'failuresPerKm', 'failuresPerYear', 'repairH', 'customers'),
    transfer: z.enum(['checked', 'unlimited']),
    within: amount,
    ensPrice: z.optional(amount),
    restore: results(),
    all: results(),
    indices: results(),
    front: results(),
  },
  linked: true,
  follow: ({ scenarios }, move) => ({ scenarios: move.list('outage scenarios', 'scenarios', scenarios) }),
});
