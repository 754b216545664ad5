import { duration, table, times } from '../lib/page.mjs';
import { eachWorkload, inProcess } from '../lib/processes.mjs';

const jobs = [
  { name: 'sort', title: "`sortedBy('price')`", call: ['from', 'sortedBy', 'price'], limits: true },
  {
    name: 'sort-borrowed',
    title: 'The same, over a borrowed array',
    call: ['init', 'sortedBy', 'price'],
    limits: true,
  },
  { name: 'sort-strings', title: "`sortedBy('name')`", call: ['from', 'sortedBy', 'name'] },
  { name: 'distinct', title: "`distinctBy('customer')`", call: ['from', 'distinctBy', 'customer'] },
  { name: 'group', title: "`groupBy('region')`", call: ['from', 'groupBy', 'region'] },
];

export function run(only) {
  const rows = eachWorkload(jobs, only, ({ title, call, limits }, progress) => {
    const { blocking, total, stall, worstStall, exported } = inProcess('probes/stall.mjs', call);
    const marked = (text, isOver) => (limits && isOver ? `**${text} (over)**` : text);
    const row = [
      title,
      duration(blocking),
      marked(`${duration(total)}, ${times(total / blocking)}`, total > 1.5 * blocking),
      marked(`${duration(stall)}, 1/${(blocking / stall).toFixed(1)}`, stall > blocking / 8),
      duration(worstStall),
      duration(exported),
    ];
    console.error(progress + row.join(' | '));
    return row;
  });
  if (only) return undefined;
  const added = inProcess('probes/attached-memory.mjs', [], { flags: ['--expose-gc'] });
  const memory = `Four workers that attach to an 80 MB list and sum it add ${added.toFixed(1)} MB of RSS to what they take when idle. The limit is 80 MB.`;
  console.error(memory);
  const header = [
    '2M rows',
    'Blocking',
    'In the background',
    'Longest stall',
    'Worst of 11 runs',
    'A later `toArray()`',
  ];
  return `${table(header, rows)}\n\n${memory}`;
}
