declare module 'node-gyp-build' {
  /** The file that holds this machine's addon for the package in `directory`. */
  export function path(directory: string): string;
}
