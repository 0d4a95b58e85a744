import { violationOf } from '../../evaluation/limits/violations';
import { Slave } from '../../evaluation/slave/slave';
import { classicWorking } from '../../methods/classic/cut';
import type { Case } from '../../model/case';
import { decisionOf } from '../../model/decision';
import { refuse } from '../../model/faults';
import { selectScenarios } from '../../model/loading';
import { BASE_KVA } from '../../model/per-unit';
import { needsBalanced } from '../../model/phases';
import { countTopologies } from '../../topology/count';
import { groundOf } from './ground';
import type { LessonSettings } from './plan';
import { SYLLABUS, settingsFor } from './syllabus';
import type { LessonNumber } from './syllabus';

/** Below this, the 0.01 kW to which losses are shown is too coarse to work with. */
const LEAST_LOSS_KW = 0.5;

/** Throws InputError if one power flow shows that the lesson cannot be taught. That no topology is feasible shows later. */
export function checkLesson(lesson: LessonNumber, source: Case, given: LessonSettings): void {
  needsBalanced(source, 'teaching');
  const settings = settingsFor(lesson, given);
  const { mostScenarios: most, needsClassicCut } = SYLLABUS[lesson];
  const scenarios = selectScenarios(source, settings.scenarios);
  if (scenarios.length > most) refuse({ code: 'lesson-scenarios', lesson, count: scenarios.length, most });
  const { problem, closed, scenario } = groundOf(source, { ...settings, scenarios: scenarios.slice(0, 1) });
  const { network, space, loadings } = problem;
  if (countTopologies(space).count < 2) refuse({ code: 'lesson-no-choice' });
  const slave = new Slave(network).setTopology(decisionOf(network, closed));
  const point = slave.solve(loadings[0]) ?? refuse({ code: 'lesson-start-unsolved' });
  if (point.loss * BASE_KVA < LEAST_LOSS_KW) refuse({ code: 'lesson-no-loss', leastKw: LEAST_LOSS_KW });
  if (!needsClassicCut) return;
  if (!classicWorking(slave, scenario, space.free)) refuse({ code: 'lesson-no-cut' });
  if (violationOf(network, point).largest > 0) refuse({ code: 'lesson-start-infeasible' });
}
