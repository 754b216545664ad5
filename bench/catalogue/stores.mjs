// Each store loads the rows, takes writes by id, and answers the questions of workload.mjs.
import { createRequire } from 'node:module';
import { Collection, compareByDescending, timeBucket } from '../../dist/index.mjs';
import { DAY, FIELDS, PAGE } from './workload.mjs';

const require = createRequire(import.meta.url);
const dayOf = (row) => Math.floor(row.createdAt.getTime() / DAY);

function kollect(rows) {
  const orders = Collection.from(rows)
    .associateBy('id')
    .indexedOn(...FIELDS);
  const day = timeBucket('createdAt', 'day');
  const order = compareByDescending('createdAt').thenBy('id');
  const pageOf = (found, after) =>
    found.values().page(order, { size: PAGE, after }).items.toArray();
  return {
    cursorAt: (place) => Collection.of(place, place).page(order, { size: 1 }).next,
    set: (id, row) => orders.set(id, row),
    remove: (id) => orders.remove(id),
    tenantPage: (tenant, after) => pageOf(orders.where({ tenant }), after),
    newest: (status) => pageOf(orders.where({ status })),
    week: (from, to) => orders.where('createdAt', 'between', [from, to]).size,
    either: (tenant, status, total) =>
      orders.where({ tenant }).whereAny({ status }, ['total', '>', total]).size,
    tagged: (tag, country) => orders.where('tags', 'contains', tag).where({ country }).size,
    byCountry: (tenant) =>
      orders.where({ tenant }).groupingBy('country').eachCount().toPairs().toArray(),
    byDay: (tenant) =>
      orders
        .where({ tenant })
        .groupingBy(day)
        .eachSum('total')
        .map((total, start) => [start / DAY, total])
        .toArray(),
    deepPage: (after) => pageOf(orders, after),
  };
}

function SQLite(rows) {
  const db = new (require('better-sqlite3'))(':memory:');
  db.exec(`
    create table orders (row integer primary key, id text, tenant text, status text, country text, total real, at integer);
    create table tags (row integer, tag text, primary key (row, tag)) without rowid`);
  const insert = db.prepare(
    'insert into orders (id, tenant, status, country, total, at) values (?, ?, ?, ?, ?, ?)',
  );
  const tag = db.prepare('insert into tags values (?, ?)');
  const valuesOf = (one) => [
    one.id,
    one.tenant,
    one.status,
    one.country,
    one.total,
    one.createdAt.getTime(),
  ];
  db.transaction(() => {
    for (const one of rows) {
      const row = insert.run(valuesOf(one)).lastInsertRowid;
      for (const name of one.tags) tag.run(row, name);
    }
  })();
  db.exec(`
    create unique index by_id on orders (id);
    create index by_tenant_time on orders (tenant, at desc, id);
    create index by_status_time on orders (status, at desc, id);
    create index by_time on orders (at desc, id);
    create index by_tenant_country on orders (tenant, country);
    create index by_country on orders (country);
    create index by_tag on tags (tag);
    analyze`);
  const upsert = db
    .prepare(
      `${insert.source} on conflict (id) do update set tenant = excluded.tenant, status = excluded.status,
    country = excluded.country, total = excluded.total, at = excluded.at returning row`,
    )
    .pluck();
  const remove = db.prepare('delete from orders where id = ? returning row').pluck();
  const untag = db.prepare('delete from tags where row = ?');
  const pageWhere = (test) =>
    db.prepare(`select * from orders where ${test} order by at desc, id limit ${PAGE}`);
  const AFTER = 'at <= :at and (at < :at or id > :id)';
  const [tenantPage, newest, deepPage] = [`tenant = :tenant and ${AFTER}`, 'status = ?', AFTER].map(
    pageWhere,
  );
  const countOf = (from) => db.prepare(`select count(*) from ${from}`).pluck();
  const week = countOf('orders where at between ? and ?');
  const either = countOf('orders where tenant = ? and (status = ? or total > ?)');
  const tagged = countOf('tags join orders using (row) where tag = ? and country = ?');
  const groupsOf = (columns) =>
    db.prepare(`select ${columns} from orders where tenant = ? group by 1`).raw();
  const [byCountry, byDay] = ['country, count(*)', `at / ${DAY}, sum(total)`].map(groupsOf);
  return {
    cursorAt: ({ createdAt, id }) => ({ at: createdAt.getTime(), id }),
    set: db.transaction((_, one) => {
      const row = upsert.get(valuesOf(one));
      untag.run(row);
      for (const name of one.tags) tag.run(row, name);
    }),
    remove: db.transaction((id) => untag.run(remove.get(id))),
    tenantPage: (tenant, after) => tenantPage.all({ tenant, ...after }),
    newest: (status) => newest.all(status),
    week: (from, to) => week.get(from.getTime(), to.getTime()),
    either: (...args) => either.get(args),
    tagged: (...args) => tagged.get(args),
    byCountry: (tenant) => byCountry.all(tenant),
    byDay: (tenant) => byDay.all(tenant),
    deepPage: (after) => deepPage.all(after),
  };
}

/** One pass that keeps only the best so far. */
function newestIn(rows, passes, after) {
  const [top, times] = [[], []];
  const limit = after?.createdAt.getTime() ?? Infinity;
  for (const row of rows) {
    if (!passes(row)) continue;
    const time = row.createdAt.getTime();
    if (time > limit || (time === limit && row.id <= after.id) || time < times[PAGE - 1]) continue;
    let slot = top.length;
    while (
      slot > 0 &&
      (time > times[slot - 1] || (time === times[slot - 1] && row.id < top[slot - 1].id))
    )
      slot--;
    top.splice(slot, 0, row);
    times.splice(slot, 0, time);
    if (top.length > PAGE) [top, times].forEach((list) => list.pop());
  }
  return top;
}

function countIn(rows, passes) {
  let count = 0;
  for (const row of rows) if (passes(row)) count++;
  return count;
}

function totalsIn(rows, keyOf, amountOf) {
  const totals = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    totals.set(key, (totals.get(key) ?? 0) + amountOf(row));
  }
  return [...totals];
}

const always = () => true;

/** One Map by id, and one for each tenant. */
function Maps(rows) {
  const [byId, tenants] = [new Map(), new Map()];
  const of = (tenant) => tenants.get(tenant) ?? tenants.set(tenant, new Map()).get(tenant);
  const set = (id, row) => {
    const old = byId.get(id);
    if (old !== undefined && old.tenant !== row.tenant) of(old.tenant).delete(id);
    byId.set(id, row);
    of(row.tenant).set(id, row);
  };
  for (const row of rows) set(row.id, row);
  return {
    cursorAt: (place) => place,
    set,
    remove: (id) => of(byId.get(id).tenant).delete(id) && byId.delete(id),
    tenantPage: (tenant, after) => newestIn(of(tenant).values(), always, after),
    newest: (status) => newestIn(byId.values(), (row) => row.status === status),
    week(from, to) {
      const [low, high] = [from.getTime(), to.getTime()];
      return countIn(
        byId.values(),
        ({ createdAt }) => createdAt.getTime() >= low && createdAt.getTime() <= high,
      );
    },
    either: (tenant, status, total) =>
      countIn(of(tenant).values(), (row) => row.status === status || row.total > total),
    tagged: (tag, country) =>
      countIn(byId.values(), (row) => row.country === country && row.tags.includes(tag)),
    byCountry: (tenant) =>
      totalsIn(
        of(tenant).values(),
        (row) => row.country,
        () => 1,
      ),
    byDay: (tenant) => totalsIn(of(tenant).values(), dayOf, (row) => row.total),
    deepPage: (after) => newestIn(byId.values(), always, after),
  };
}

/** Times are numbers, which its indexes compare faster than Dates. */
function LokiJS(rows) {
  const documentOf = (row) => ({ ...row, at: row.createdAt.getTime() });
  const orders = new (require('lokijs'))().addCollection('orders', {
    unique: ['id'],
    disableMeta: true,
  });
  orders.insert(rows.map(documentOf));
  for (const field of ['tenant', 'status', 'country', 'at']) orders.ensureIndex(field);
  return {
    cursorAt: (place) => place,
    set(id, row) {
      const old = orders.by('id', id);
      return old
        ? orders.update({ ...documentOf(row), $loki: old.$loki })
        : orders.insert(documentOf(row));
    },
    remove: (id) => orders.remove(orders.by('id', id)),
    tenantPage: (tenant, after) => newestIn(orders.find({ tenant }), always, after),
    newest: (status) => newestIn(orders.find({ status }), always),
    week: (from, to) => orders.count({ at: { $between: [from.getTime(), to.getTime()] } }),
    either: (tenant, status, total) =>
      countIn(orders.find({ tenant }), (row) => row.status === status || row.total > total),
    tagged: (tag, country) => orders.count({ country, tags: { $contains: tag } }),
    byCountry: (tenant) =>
      totalsIn(
        orders.find({ tenant }),
        (row) => row.country,
        () => 1,
      ),
    byDay: (tenant) => totalsIn(orders.find({ tenant }), dayOf, (row) => row.total),
    deepPage: (after) =>
      newestIn(orders.find({ at: { $lte: after.createdAt.getTime() } }), always, after),
  };
}

export const stores = { kollect, SQLite, Maps, LokiJS };
