// Loaded ahead of the service, to tell the soak what the process holds.
import { readdirSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const descriptors = () => readdirSync('/dev/fd').length;

const readings = {
  descriptors,
  rss: () => process.memoryUsage.rss(),
  async heap() {
    // Finalizers run between the two, and what they free goes in the second.
    globalThis.gc();
    await setImmediate();
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  },
};

process.on('message', async (name) => process.send(await readings[name]()));
process.on('disconnect', () => process.exit(1));
// The channel must not be what keeps the service alive after SIGTERM.
process.channel.unref();
