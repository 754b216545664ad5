import 'reflect-metadata';
import { once } from 'node:events';
import { ClassSerializerInterceptor } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { Exclude } from 'class-transformer';
import express from 'express';
import { Collection } from 'kollect';
import { firstValueFrom, of } from 'rxjs';
import { describe, expect, onTestFinished, test } from 'vitest';

describe.each(['json', 'send'])('res.%s in Express', (method) => {
  const words = Collection.of('ant', 'wasp', 'bee');

  test.each([
    ['a list', words, ['ant', 'wasp', 'bee']],
    ['a list in an object', { data: words }, { data: ['ant', 'wasp', 'bee'] }],
    ['groups', words.groupBy('length'), { 3: ['ant', 'bee'], 4: ['wasp'] }],
  ])('sends %s as JSON', async (_, payload, expected) => {
    const app = express().get('/', (_, response) => response[method](payload));
    const server = app.listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    const answer = await fetch(`http://127.0.0.1:${server.address().port}/`);
    expect(answer.headers.get('content-type')).toMatch(/^application\/json/);
    expect(await answer.json()).toEqual(expected);
  });
});

describe("NestJS's ClassSerializerInterceptor", () => {
  class User {
    password = 'secret';
    constructor(name, tenant) {
      Object.assign(this, { name, tenant });
    }
  }
  Exclude()(User.prototype, 'password');

  /** The body that a controller's result becomes. */
  async function bodyOf(result) {
    const context = { getHandler: () => bodyOf, getClass: () => User };
    const interceptor = new ClassSerializerInterceptor(new Reflector());
    const stream = interceptor.intercept(context, { handle: () => of(result) });
    return JSON.stringify(await firstValueFrom(stream));
  }

  const users = Collection.generate(16_384, (i) =>
    i === 5000 ? new User('Ada', 'mine') : new User('Bo', `other-${i % 3000}`),
  );
  const mine = () => users.groupBy('tenant').get('mine');

  test.each([
    ['a group', mine],
    ['a group in an object', () => ({ data: mine() })],
    ['a filter', () => users.where({ tenant: 'mine' })],
    ['a filter of an indexed list', () => users.indexedOn('tenant').where({ tenant: 'mine' })],
  ])('shows no excluded field and no other row of %s', async (_, result) => {
    const body = await bodyOf(result());
    expect(body).toContain('Ada');
    expect(body).not.toMatch(/secret|other/);
  });

  test('gives the shape of JSON after toPlain, less the excluded fields', async () => {
    const ada = { name: 'Ada', tenant: 'mine' };
    expect(JSON.parse(await bodyOf(mine().toPlain()))).toEqual([ada]);
    expect(JSON.parse(await bodyOf(mine().groupBy('name').toPlain()))).toEqual({ Ada: [ada] });
  });
});
