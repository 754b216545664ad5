// Prints the peak RSS in MB of a process that streams one file.
import { AsyncSequence } from 'kollect';

await AsyncSequence.jsonLines(process.argv[2])
  .filter((entry) => entry.status >= 500)
  .sumBy('ms');
console.log((process.resourceUsage().maxRSS * 1024) / 1e6);
