interface Class {
  readonly name: string;
  readonly prototype: object;
}

/** Copies the methods and accessors of each family onto `target`. No name may come twice. */
export function mixInto(target: Class, families: readonly Class[]): void {
  for (const { name: family, prototype } of families) {
    const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(prototype);
    Reflect.deleteProperty(members, 'constructor');
    const taken = Reflect.ownKeys(members).find(
      (name) =>
        Object.hasOwn(target.prototype, name) ||
        (name in target.prototype && !(name in Object.prototype)),
    );
    if (taken !== undefined)
      throw new Error(`${family} has ${String(taken)}, and so has ${target.name} already`);
    Object.defineProperties(target.prototype, members);
  }
}
