import { sampleTopology } from '../core/studies/compare/sample';
import { takeJobs } from './lifeline';
import type { SampleJob } from './protocol';

takeJobs((job: SampleJob) => {
  for (const open of job.topologies) postMessage(sampleTopology(job.case, open, job.sampling, job.rules));
});
