interface Class {
  readonly prototype: object;
}

/** Copies the methods and accessors of each family onto `target`. */
export function mixInto(target: Class, families: readonly Class[]): void {
  for (const { prototype } of families) {
    const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(prototype);
    Reflect.deleteProperty(members, 'constructor');
    Object.defineProperties(target.prototype, members);
  }
}
