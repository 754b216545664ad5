import { Collection, defineKey } from 'kollect';
import mongoose from 'mongoose';
import { expect, test } from 'vitest';
import { watched } from './warnings.mjs';

const { ObjectId } = mongoose.Types;
const User = mongoose.model('User', { name: String, home: { city: String }, tags: [String] });
const Order = mongoose.model('Order', { user: mongoose.Schema.Types.ObjectId, total: Number });

const [ADA, BO] = ['a', 'b'].map((digit) => digit.repeat(24));
const users = () => [
  new User({ _id: BO, name: 'Bo', home: { city: 'Oslo' }, tags: ['x', 'y'] }),
  new User({ _id: ADA, name: 'Ada', home: { city: 'Bern' }, tags: ['z'] }),
];
const orders = Collection.of(
  new Order({ user: ADA, total: 5 }),
  new Order({ user: BO, total: 1 }),
  new Order({ user: ADA, total: 2 }),
);

test("paths read a document's fields, which are accessors", () => {
  const list = Collection.init(users());
  expect(list.sortedBy('name').map('home.city').toArray()).toEqual(['Bern', 'Oslo']);
  expect(list.where({ 'home.city': 'Oslo' }).map('id').toArray()).toEqual([BO]);
  expect(list.indexedOn('name').where('name', '<', 'B').map('id').toArray()).toEqual([ADA]);
  expect(list.flatMap('tags').toArray()).toEqual(['x', 'y', 'z']);
  expect(list.getPath('1.home.city')).toBe('Bern');
  expect(orders.sumBy('total')).toBe(8);
});

test('documents serialise as Mongoose has them do, and toPlain leaves them whole', () => {
  const [bo, ada] = users();
  const groups = Collection.of(bo, ada).groupBy('home.city');
  expect(JSON.stringify(groups)).toBe(JSON.stringify({ Oslo: [bo], Bern: [ada] }));
  expect(groups.toPlain().Oslo[0]).toBe(bo);
});

test("a write to a collection over a document's array leaves the document alone", () => {
  const user = User.hydrate({ _id: ADA, tags: ['y', 'x'] });
  expect(Collection.init(user.tags).add('a').sort().toArray()).toEqual(['a', 'x', 'y']);
  expect([[...user.tags], user.isModified()]).toEqual([['y', 'x'], false]);
});

test.each(['0.name', '0.home.city'])('setPath refuses %s, and changes nothing', (path) => {
  const list = Collection.init(users());
  expect(() => list.setPath(path, 'new')).toThrow(
    expect.objectContaining({ code: expect.stringMatching(/^ERR_KOLLECT_/) }),
  );
  expect(JSON.stringify(list)).toBe(JSON.stringify(users()));
});

test('setPath writes into what toObject gives', () => {
  const list = Collection.init(users()).map((user) => user.toObject());
  expect(JSON.parse(JSON.stringify(list.setPath('0.name', 'new')))[0].name).toBe('new');
});

test('a join on ObjectIds warns and finds nothing, until defineKey', () => {
  const join = () =>
    orders.innerJoin(users(), 'user', '_id', (order, user) => [user.name, order.total]).toArray();
  expect(watched(join)).toEqual({
    result: [],
    warnings: [expect.stringMatching(/^KOLLECT_IDENTITY_KEY innerJoin: .*ObjectId/)],
  });

  defineKey(ObjectId, (id) => id.toHexString());
  expect(watched(join)).toEqual({
    result: [
      ['Ada', 5],
      ['Bo', 1],
      ['Ada', 2],
    ],
    warnings: [],
  });
  expect(orders.groupingBy('user').eachSum('total').toObject()).toEqual({ [ADA]: 7, [BO]: 1 });
});
