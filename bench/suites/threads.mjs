import { duration, ifOver, table } from '../lib/page.mjs';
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
    const row = [
      title,
      duration(blocking),
      duration(total),
      duration(stall),
      duration(worstStall),
      duration(exported),
    ];
    const misses =
      ifOver(total > 1.5 * blocking, '1.5× in all') +
      ifOver(stall > blocking / 8, '1/8 in a stall');
    console.error(progress + row.join(' | ') + (limits ? misses : ''));
    return row;
  });
  if (only) return undefined;
  const added = inProcess('probes/attached-memory.mjs', [], { flags: ['--expose-gc'] });
  const memory = `Four workers that attach to an 80 MB list and sum it add ${added.toFixed(1)} MB of RSS to what they take when idle.`;
  console.error(memory + ifOver(added > 80, '80 MB'));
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
