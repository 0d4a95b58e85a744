import { planSwitching } from '../core/plan/plan';
import { takeJobs } from './lifeline';
import type { PlanJob } from './planner';

takeJobs(({ case: source, open, ...options }: PlanJob) => postMessage(planSwitching(source, open, options)));
