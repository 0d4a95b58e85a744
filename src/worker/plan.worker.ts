import { planSwitching } from '../core/plan/plan';
import type { PlanJob } from './planner';

addEventListener('message', ({ data }: MessageEvent<PlanJob>) =>
  postMessage(planSwitching(data.case, data.open, { scenarios: data.scenarios })),
);
