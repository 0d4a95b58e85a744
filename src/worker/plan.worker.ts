import { planSwitching } from '../core/studies/plan/plan';
import { takeJobs } from './lifeline';
import type { PlanJob } from './planner';

takeJobs(({ case: source, open, ...options }: PlanJob) => postMessage(planSwitching(source, open, options)));
