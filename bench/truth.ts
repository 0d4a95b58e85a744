import { helped } from '../tests/support/cores';
import { seeds } from '../tests/support/random-case';
import { randomFeedersJob } from '../tests/support/random-feeders';
import { compareOnSeed, randomDeviceJob, randomJob, randomListJob } from '../tests/support/versus';

const NETWORKS = 10_000;

function jobMakerOf(seed: number) {
  if (seed % 4 === 1) return randomFeedersJob;
  if (seed % 7 === 0) return randomListJob;
  return seed % 10 === 0 ? randomDeviceJob : randomJob;
}

/** Holds `benders` to `enumerate` on many random networks, alone and with a helper. It times nothing, and fails on any difference. */
export async function compareWithEnumeration(chosen = seeds(NETWORKS)) {
  const tally = new Map<string, number>();
  let differences = 0;
  for (const seed of chosen) {
    const { ours, truth, found } = await compareOnSeed(seed, jobMakerOf(seed), 2);
    const key = ours.status === truth.status ? ours.status : `${ours.status} (enumerate: ${truth.status})`;
    tally.set(key, (tally.get(key) ?? 0) + 1);
    for (const line of found) console.log(line);
    differences += found.length;
  }
  console.log(`${chosen.length} networks: ${[...tally].map(([key, times]) => `${times} ${key}`).join(', ')}`);
  console.log(
    `The helper took ${helped.nodes} nodes, ${helped.parts} parts and ${helped.errands} references, and was killed ${helped.killed} times.`,
  );
  console.log(`${differences} differences`);
  if (differences > 0) process.exitCode = 1;
}
