// Prints the peak RSS in MB of a process that streams one file into a sum or a report.
import { AsyncSequence } from 'kollect';

const [path, task] = process.argv.slice(2);
const entries = AsyncSequence.jsonLines(path);
const tasks = {
  sum: () => entries.filter((entry) => entry.status >= 500).sumBy('ms'),
  report: () =>
    entries.groupingBy('status').aggregate((of) => ({
      requests: of.count(),
      total: of.sum('ms'),
      mean: of.average('ms'),
      spread: of.standardDeviation('ms'),
      longest: of.max('ms'),
      slowest: of.topBy(10, 'ms'),
    })),
};

await tasks[task]();
console.log((process.resourceUsage().maxRSS * 1024) / 1e6);
