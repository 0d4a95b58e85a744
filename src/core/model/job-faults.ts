import type { Parting } from './case';
import type { Nothing } from './no-values';
import type { BalancedJob } from './phases';

/** Faults in what is asked of a case that was read well. */
export interface JobFaultValues {
  'no-scenarios': Nothing;
  'unknown-choice': { value: string; choices: readonly string[] };
  'weight-count': { given: number; scenarios: number };
  'zero-weights': Nothing;
  'needs-option': { option: string };
  'only-for-sum': Nothing;
  'only-sum': { method: string };
  'not-with-tree': Nothing;
  'only-method': { method: string };
  'budget-objective': { objective: string };
  'budget-scenarios': { count: number };
  'too-large-to-teach': { buses: number; scenarios: number };
  'nothing-radial': Nothing;
  'output-count': { given: number; scenarios: number };
  'cannot-place': { method: string };
  'budget-devices': Nothing;
  'start-not-radial': Nothing;
  'start-moves-fixed': { branch: string };
  'too-many-topologies': { count: number; log10: number; limit: number; atLeast?: boolean };
  'meshed-unsolvable': { scenario: string };
  'no-such-end': { branch: string; openEnd: Parting };
  'today-unsolved': { scenario: string };
  'budget-no-worse': Nothing;
  'cannot-list': { method: string };
  'needs-list': Nothing;
  'list-length': { value: number; most: number };
  'count-range': { value: number; most: number };
  'needs-balanced': { job: BalancedJob };
  'needs-phases': Nothing;
  'needs-located': Nothing;
  'map-scenarios': { count: number };
  'no-shapes': Nothing;
  'bad-steps': { value: string; count: number };
  'not-with-steps': Nothing;
  'steps-scenarios': { count: number };
  'spare-site': { bus: string };
  'cannot-teach': { feature: 'spare' | 'ends' };
  'cannot-export-spare': Nothing;
  'out-of-range': { value: number; least: number; most: number };
}

/** Those that only a schedule has, whose words load with it. */
export interface ScheduleFaultValues {
  'needs-steps': Nothing;
  'needs-dates': Nothing;
  'no-remote': Nothing;
  'one-switching-cost': Nothing;
}

/** Those of a lesson, likewise: their words come with `words/lesson-faults`. */
export interface LessonFaultValues {
  'lesson-no-choice': Nothing;
  'lesson-scenarios': { lesson: number; count: number; most: number };
  'lesson-start-unsolved': Nothing;
  'lesson-start-infeasible': Nothing;
  'lesson-no-loss': { leastKw: number };
  'lesson-no-cut': Nothing;
  'lesson-infeasible': { scenarios: readonly string[] };
  'lesson-unproven': Nothing;
}

/** Those of a restoration, likewise. */
export interface RestoreFaultValues {
  'fault-on-open': { branch: string };
  'outage-in-loop': { branches: readonly string[] };
  'outage-unfed': { buses: readonly string[] };
  'restore-steps': Nothing;
}

/** Those that only the reliability indices have, whose words load with them. */
export interface ReliabilityFaultValues {
  'only-checked': Nothing;
  'only-front': Nothing;
  'both-prices': Nothing;
}

/** Those of setting and marking work, likewise. */
export interface CourseFaultValues {
  'not-set-work': Nothing;
  'not-a-hand-in': Nothing;
  'newer-coursework': { version: number; supported: number };
  'bad-coursework': Nothing;
  'bad-work-link': Nothing;
  'work-link-too-long': Nothing;
  'not-for-task': { task: string };
  'no-lessons': Nothing;
  'unknown-lesson': { lesson: number };
  'nothing-feasible': Nothing;
  'nothing-to-choose': Nothing;
  'game-too-long': { method: string; picks: number };
  'search-unproven': { nodes: number };
  'other-work': { title: string };
  'altered-work': { changed: readonly ('case' | 'task' | 'settings' | 'spread' | 'checked')[] };
  'which-work': Nothing;
  'no-hand-ins': Nothing;
  'repeated-hand-in': { first: string };
  'other-loads': Nothing;
  'bad-picks': Nothing;
  'unread-file': Nothing;
}
