// A catalogue of orders under a change feed. Every process draws the same rows, writes and questions.
import { below, flat, listOf, random } from '../lib/data.mjs';

export const DAY = 86_400_000;
export const PAGE = 20;
export const FIELDS = ['id', 'tenant', 'status', 'country', 'total', 'createdAt', 'tags'];

const START = Date.UTC(2025, 0, 1);
const named = (prefix, count) => listOf(count, (i) => `${prefix}-${i.toString(36)}`);
const [TENANTS, COUNTRIES, TAGS] = [named('tenant', 50), named('country', 20), named('tag', 30)];
const STATUSES = ['new', 'paid', 'shipped', 'closed'];
const oneOf = (values) => values[below(values.length)];
const someTime = () => START + below(365 * DAY);

export class Feed {
  #ids = [];
  #made = 0;

  rows(count) {
    return listOf(count, () => this.#order(this.#newId()));
  }

  /** `[id, row]` for an update of every field (70%) or an insertion (15%), and `[id]` for a removal. */
  write() {
    const [kind, ids] = [random(), this.#ids];
    const place = below(ids.length);
    const id = kind >= 0.7 && kind < 0.85 ? this.#newId() : ids[place];
    // A feed parses each message, so none of its strings has been hashed yet.
    if (kind < 0.85) return [flat(id), this.#order(flat(id), flat)];
    ids[place] = ids.at(-1);
    ids.pop();
    return [flat(id)];
  }

  #newId() {
    const id = flat(`ord_${Math.imul(++this.#made, 0x9e3779b1).toString(36)}_${this.#made % 97}`);
    this.#ids.push(id);
    return id;
  }

  #order(id, copy = (text) => text) {
    return {
      id,
      tenant: copy(oneOf(TENANTS)),
      status: copy(oneOf(STATUSES)),
      country: copy(oneOf(COUNTRIES)),
      total: below(100_000) / 100,
      createdAt: new Date(someTime()),
      tags: [...new Set(listOf(below(4), () => oneOf(TAGS)))].map(copy),
    };
  }
}

/** The last row of an earlier page, anywhere in the order. */
const somePlace = () => ({ createdAt: new Date(someTime()), id: 'ord_' });

/** Each has a title, and draws the arguments of one question. */
export const QUERIES = {
  tenantPage: ["A tenant's newest 20 before a cursor", () => [oneOf(TENANTS), somePlace()]],
  newest: ['The newest 20 of a status', () => [oneOf(STATUSES)]],
  week: [
    'The count in one week',
    (from = someTime()) => [new Date(from), new Date(from + 7 * DAY)],
  ],
  either: [
    "A tenant's count of one status or over a price",
    () => [oneOf(TENANTS), oneOf(STATUSES), 800 + below(200)],
  ],
  tagged: ['The count with a tag in a country', () => [oneOf(TAGS), oneOf(COUNTRIES)]],
  byCountry: ["A tenant's counts by country", () => [oneOf(TENANTS)]],
  byDay: ["A tenant's revenue by day", () => [oneOf(TENANTS)]],
  deepPage: ['A page deep in the order of all rows', () => [somePlace()]],
};

/** The mix is all but the deep page. */
export const MIX = Object.keys(QUERIES).slice(0, -1);

/** An answer as a string that does not depend on the order of groups or of additions. */
export function digestOf(answer) {
  if (typeof answer === 'number') return String(answer);
  if (!Array.isArray(answer[0])) return answer.map(({ id }) => id).join();
  return answer
    .map(([key, figure]) => `${key}=${figure.toFixed(2)}`)
    .sort()
    .join();
}
