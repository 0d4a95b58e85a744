import { sampleTopology } from '../core/study/sample';
import type { SampleJob } from './protocol';

addEventListener('message', ({ data }: MessageEvent<SampleJob>) => {
  for (const open of data.topologies) postMessage(sampleTopology(data.case, open, data.sampling));
});
