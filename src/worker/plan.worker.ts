import { planSwitching } from '../core/plan/plan';
import { takeJobs } from './lifeline';
import type { PlanJob } from './planner';

takeJobs((job: PlanJob) => postMessage(planSwitching(job.case, job.open, { scenarios: job.scenarios })));
