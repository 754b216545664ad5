interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** Copies the methods and accessors of each family onto `target`. Throws for a duplicate name. */
export function mixInto(target: Class, families: readonly Class[]): void {
  // A look-up through the prototype between two writes would make V8 rebuild its layout each time.
  const taken = new Set<PropertyKey>();
  for (let owner = target.prototype; owner !== Object.prototype;) {
    for (const name of Reflect.ownKeys(owner)) taken.add(name);
    owner = Object.getPrototypeOf(owner) as object;
  }
  makeHashTable(target.prototype);
  for (const { name: family, prototype } of families) {
    for (const name of Reflect.ownKeys(prototype)) {
      if (name === 'constructor') continue;
      if (taken.has(name))
        throw new Error(`${family} has ${String(name)}, and so has ${target.name} already`);
      taken.add(name);
      const member = Object.getOwnPropertyDescriptor(prototype, name) as PropertyDescriptor;
      Object.defineProperty(target.prototype, name, member);
    }
  }
}

/**
 * Deleting any property but the last makes V8 keep the object as a hash table until its next use.
 * It would otherwise copy the prototype's shape for each method, which adds 3 ms to loading.
 */
function makeHashTable(prototype: object): void {
  const names = [Symbol(), Symbol()];
  for (const name of names) Reflect.set(prototype, name, true);
  for (const name of names) Reflect.deleteProperty(prototype, name);
}
