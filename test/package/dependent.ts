// A package built on kollect. Nothing is annotated, so the compiler must name each result itself.
import {
  AsyncSequence,
  Collection,
  compareBy,
  compareByFields,
  defineKey,
  engine,
  timeBucket,
} from 'kollect';
import kollectFastify from 'kollect/fastify';

export class ObjectId {
  constructor(private readonly hex: string) {}
  toHexString() {
    return this.hex;
  }
}
declare module 'kollect' {
  interface KeyTypes {
    ObjectId: ObjectId;
  }
}
defineKey(ObjectId, (id) => id.toHexString());

export interface User {
  _id: ObjectId;
  id: number;
  on: boolean;
  tags: string[];
  home: { city?: string };
}
export class Users extends Collection<User> {
  active() {
    return this.where({ on: true }).filterNotNull();
  }
}
declare const users: Collection<User>;
declare const stream: AsyncSequence<User>;

export const flags = () => users.map((u) => u.id > 1).toArray();
export const after = (id: ObjectId) =>
  users.where('_id', '>', id).where('_id', 'between', [id, id]).sortedBy('_id').map('_id').sorted();
// @ts-expect-error an id is ordered against ids
users.where('_id', '>', 1);

export const collections = () => ({
  cities: users.mapValues('home.city'),
  tags: users.flatMap('tags').chunked(2).flatten(),
  month: timeBucket('at', 'month'),
  days: Collection.timeRange(0, 1, 'day'),
  ranked: users.over({ orderBy: 'id' }, (of) => ({ rank: of.rank() })),
  diff: users.diffBy(users, 'id'),
  joined: users.leftJoin(users, 'id', 'id').unzip(),
  indexed: users.indexedOn('id', 'on').associateBy(['id', 'on']),
  nested: [users.toPlain(), users.walk(), users.mapLeaves(String), users.getPath('*.on')] as const,
  views: [users.asIndexable(), users.listIterator(), users.inBackground()] as const,
  facts: [users.storageInfo(), engine(), users.map('id').share()] as const,
});
export const grouping = () => users.groupingBy('on');
export const report = () =>
  grouping().aggregate((of) => ({ last: of.max('_id'), on: of.toArray((u) => u.on) }));
export const sequences = () => ({
  lazy: users.asSequence().map('on').groupingBy(String),
  awaited: stream.map(async (u) => u.on).toArray(),
  groups: stream.groupBy('home.city'),
});
export const comparators = () => ({
  paths: compareBy('id').thenBy('on'),
  typed: compareBy<User>('_id').thenByDescending('id'),
  asked: compareByFields('-id', ['id']),
});

export const generic = <T extends User>(rows: Collection<T>, lazy: AsyncSequence<T>) => ({
  byId: rows.associateBy('id'),
  cities: rows.mapNotNull('home.city'),
  tags: rows.flatMap('tags'),
  report: rows.groupingBy(['on', 'id']).aggregate((of) => ({ top: of.max('id') })),
  present: rows.filterNotNull(),
  ids: lazy.map('id'),
});
export const open = <V, K>(values: Collection<V, K>) => ({
  flat: values.flatMap((value) => value),
  plain: values.toPlain(),
  leaves: values.mapLeaves(String),
  view: values.asIndexable(),
  dates: values.filterIsInstance(Date),
  more: values.plus([1]),
  deep: values.flatten(),
});

export const plugin: (app: object, options: unknown, done: () => void) => void = kollectFastify;
// @ts-expect-error the plugin is typed
kollectFastify(1);
