/**
 * The compiler's check that options go together. It rejects only what the options' type makes certain, such as a
 * literal. What it cannot tell, as in a variable of type `SolveOptions`, is checked when the job starts.
 */
import type { MethodName, SolveOptions } from '../core/run/options';

/** Options that surely give one of some keys. */
type With<Keys extends string> = { [Key in Keys]: Record<Key, NonNullable<unknown>> }[Keys];

type When<Given, Pattern, Why> = Given extends Pattern ? Why : never;

type Unless<Given, Keys extends string, Why> = [Keys & keyof Given] extends [never] ? Why : never;

type Needs<Given, Key extends string, Other extends string> = When<
  Given,
  With<Key>,
  Unless<Given, Other, `${Key} needs ${Other}`>
>;

/** A count of 0 places nothing, and so goes with anything. */
type Placing<Given, Key extends string, Why> =
  Given extends Record<Key, infer Count extends number> ? (0 extends Count ? never : Why) : never;

type WithDevices<Given, Why> = Placing<Given, 'capacitors', Why> | Placing<Given, 'generators', Why>;

type NotSum = { objective: 'worst' | 'regret' } | With<'budget'>;
type SumOnly = { method: 'ferreira' | 'classic' };
type OtherThan<Name extends MethodName> = { method: Exclude<MethodName, Name> };

/** Why some options of a search cannot go together; `never` if they may. */
export type SolveConflict<Given> =
  | When<Given, (With<'weights'> | { hours: true }) & NotSum, 'weights and hours are only for sum'>
  | When<Given, With<'budget'> & { objective: 'sum' | 'regret' }, 'a budget is only for worst'>
  | When<Given, With<'budget'> & { limits: 'no-worse' }, 'a budget does not go with no-worse'>
  | When<Given, With<'budget'>, WithDevices<Given, 'a budget does not go with devices'>>
  | When<Given, SumOnly & NotSum, 'this method has only sum'>
  | When<Given, SumOnly, WithDevices<Given, 'this method places no devices'>>
  | When<Given, { budgetCuts: 'dual' } & OtherThan<'benders'>, 'dual cuts need benders'>
  | When<Given, { multiCut: true } & OtherThan<'classic'>, 'multiCut needs classic'>
  | When<Given, { multiCut: true }, Unless<Given, 'method', 'multiCut needs classic'>>
  | When<Given, With<'best' | 'within'> & OtherThan<'benders' | 'enumerate'>, 'this method proves no list'>
  | When<Given, { distinct: true }, Unless<Given, 'best' | 'within', 'distinct needs best or within'>>
  | Needs<Given, 'budget', 'deviation'>
  | Needs<Given, 'deviation', 'budget'>
  | Needs<Given, 'budgetCuts', 'budget'>
  | Needs<Given, 'capacitors', 'capacitorKvar'>
  | Needs<Given, 'capacitorKvar', 'capacitors'>
  | Needs<Given, 'generators', 'generatorKw'>
  | Needs<Given, 'generatorKw', 'generators'>
  | Needs<Given, 'generatorOutput', 'generators'>
  | Needs<Given, 'sites', 'capacitors' | 'generators'>;

/** The options that mean something without a search. */
export const TARGET_OPTIONS = [
  'scenarios',
  'vMinPu',
  'vMaxPu',
  'weights',
  'hours',
  'limits',
  'switchable',
  'controls',
  'step',
  'steps',
  'timeLimitSeconds',
  'threads',
] as const;

type SearchOption = Exclude<keyof SolveOptions, (typeof TARGET_OPTIONS)[number]>;

export type PlanConflict<Given> =
  | SolveConflict<Given>
  | When<Given, With<'open'> & With<SearchOption>, 'with open there is no search to steer'>;

/**
 * `Options`, unless there is a conflict, which the compiler's message then names. `Given` is inferred through a mapped
 * type, so that a caller's own type parameter counts as its constraint.
 */
export type Compatible<Options, Given, Conflict> = [Conflict] extends [never]
  ? Options
  : Options & { [Key in keyof Given]: Given[Key] } & { readonly conflict: Conflict };
