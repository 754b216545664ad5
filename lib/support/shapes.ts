// V8 forgets the shape of a class when a full garbage collection finds no instance of it, and throws
// away every loop that it had optimised for that shape. A report that runs now and then would have to
// warm up each time, which takes as long as a million rows.

const exemplars: object[] = [];

/** Keeps alive an empty instance of each short-lived class that hot loops use. */
export function keepShapes(...instances: object[]): void {
  exemplars.push(...instances);
}
