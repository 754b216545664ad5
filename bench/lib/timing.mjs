const SAMPLE_MILLISECONDS = 10;
/** A contender this much slower than its fastest rival cannot be the peer, and stops early. */
const HOPELESS = 1.6;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Holds each result, so that V8 cannot leave out the work. */
const kept = [];

async function sample(job, calls) {
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    kept[0] = job();
    if (kept[0] instanceof Promise) await kept[0];
  }
  const time = (performance.now() - start) / calls;
  kept[0] = undefined;
  return time;
}

async function calibrate(job) {
  let calls = 1;
  while ((await sample(job, calls)) * calls < SAMPLE_MILLISECONDS) calls *= 2;
  return calls;
}

/**
 * The median time of one call to each job, in milliseconds. Only `rivals` may stop early, and
 * `firstTimes` spares a slow job that has run once its calibration.
 */
export async function race(jobs, { seconds = 1, rounds = 7, rivals = [], firstTimes = {} } = {}) {
  const entrants = [];
  for (const [name, job] of Object.entries(jobs)) {
    const calls = firstTimes[name] > 10 * SAMPLE_MILLISECONDS ? 1 : await calibrate(job);
    entrants.push({ name, job, calls, samples: [] });
  }
  let running = entrants;
  const deadline = performance.now() + seconds * 1000;
  for (let round = 0; round < rounds || performance.now() < deadline; round++) {
    // The order turns round, so that no one always inherits the same rival's garbage.
    for (const { job, calls, samples } of round % 2 ? running.toReversed() : running) {
      samples.push(await sample(job, calls));
    }
    const best = ({ samples }) => Math.min(...samples);
    const isRival = ({ name }) => rivals.includes(name);
    const fastest = Math.min(...running.filter(isRival).map(best));
    if (round > 0 || fastest > 10 * SAMPLE_MILLISECONDS)
      running = running.filter((one) => !isRival(one) || best(one) < HOPELESS * fastest);
  }
  return Object.fromEntries(entrants.map(({ name, samples }) => [name, median(samples)]));
}

/** As `race`, where each of a sample's `calls` gets an input of its own from `fresh`. */
export function raceOnFresh(jobs, fresh, { calls = 1, rounds }) {
  const entrants = Object.entries(jobs).map(([name, job]) => ({ name, job, samples: [] }));
  for (let round = 0; round < rounds; round++) {
    for (const { job, samples } of round % 2 ? entrants.toReversed() : entrants) {
      const inputs = Array.from({ length: calls }, fresh);
      const start = performance.now();
      for (const input of inputs) kept[0] = job(input);
      samples.push((performance.now() - start) / calls);
      kept[0] = undefined;
    }
  }
  return Object.fromEntries(entrants.map(({ name, samples }) => [name, median(samples)]));
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
