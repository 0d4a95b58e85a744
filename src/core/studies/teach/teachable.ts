import { checkStart } from '../../methods/switches/loop';
import type { Case } from '../../model/case';
import { InputError, refuse } from '../../model/faults';
import { checkChoice } from '../../model/option-checks';
import { needsBalanced } from '../../model/phases';
import { problemOf } from '../../run/problem';
import type { Problem } from '../../run/problem';
import { findObstacle } from '../../topology/freedom';
import { TAUGHT_METHODS, TEACHING_LIMITS } from './record';
import type { TeachOptions } from './record';

/** The problem of a lecture. Throws InputError if its every step cannot be shown. */
export function teachable(
  source: Case,
  { method, scenarios, start, vMinPu, vMaxPu, multiCut }: TeachOptions,
): Problem {
  checkChoice('method', method, TAUGHT_METHODS);
  needsBalanced(source, 'teaching');
  const problem = problemOf(source, { scenarios, start, vMinPu, vMaxPu, multiCut });
  checkTeachable(source, problem);
  return problem;
}

/** The same checks, of a balanced problem that is already compiled. */
export function checkTeachable(source: Case, problem: Problem): void {
  if (source.buses.length > TEACHING_LIMITS.buses || problem.loadings.length > TEACHING_LIMITS.scenarios) {
    refuse({ code: 'too-large-to-teach', ...TEACHING_LIMITS });
  }
  const { space } = problem;
  if (!space.isPlain) refuse({ code: 'cannot-teach', feature: space.darkens ? 'spare' : 'ends' });
  if (findObstacle(space)) refuse({ code: 'nothing-radial' });
  checkStart(problem);
}

/** Whether a case can be taught as it stands. */
export function isTeachable(source: Case): boolean {
  // Compiling a large case only to refuse it would hold the page up.
  if (source.buses.length > TEACHING_LIMITS.buses) return false;
  try {
    teachable(source, { method: 'benders' });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
