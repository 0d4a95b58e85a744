// Loaded into each thread of the program. Its clock stands at 0 until a file appears, and then runs on from a given time.
const { existsSync } = require('node:fs');

const { CLOCK_FILE, CLOCK_RESUMES_MS } = process.env;
const realNow = performance.now.bind(performance);
let releasedAt;

performance.now = () => {
  if (releasedAt === undefined && existsSync(CLOCK_FILE)) releasedAt = realNow();
  return releasedAt === undefined ? 0 : Number(CLOCK_RESUMES_MS) + realNow() - releasedAt;
};

// A test lets the limit come once a line of progress shows an answer. A log gets one after 1 s, and then every 5 s.
const realTimeout = setTimeout;
globalThis.setTimeout = Object.assign(
  (ring, ms, ...rest) => realTimeout(ring, ring.name === 'tick' ? 100 : ms, ...rest),
  realTimeout,
);
