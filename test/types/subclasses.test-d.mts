import { Collection } from 'kollect';
import { expectTypeOf, test } from 'vitest';

test('a subclass may override a narrowing filter, and use one on itself', () => {
  class Names extends Collection<string | null> {
    override filterNotNull(): Collection<string> {
      return super.filterNotNull();
    }
  }
  class Labels extends Collection<string | null> {
    after(others: Collection<string>): Collection<string> {
      return others.plus(this.filterNotNull());
    }
  }
  expectTypeOf(new Names([]).filterNotNull()).toEqualTypeOf<Collection<string>>();
  expectTypeOf(new Labels([]).filterNotNull().after(Collection.of('a'))).toEqualTypeOf<
    Collection<string>
  >();
});
