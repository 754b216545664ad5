// Reads only the package's own folder where it can, which is all that Node's permission model allows.
import { blockingFileSystem, paths } from '../../support/builtins.js';

type Libc = 'glibc' | 'musl';

/** Returns the path of this machine's addon. A local build takes precedence over a prebuilt one. */
export function findAddon(root: string): string {
  const { existsSync } = blockingFileSystem();
  const home = process.env.KOLLECT_PREBUILD || root;
  const built = ['Release', 'Debug']
    .map((configuration) => paths().join(home, 'build', configuration, 'kollect.node'))
    .find(existsSync);
  if (built !== undefined) return built;
  const folder = `${process.platform}-${process.arch}`;
  const name = process.platform === 'linux' ? `kollect.${libc()}.node` : 'kollect.node';
  const prebuilt = paths().join(home, 'prebuilds', folder, name);
  if (existsSync(prebuilt)) return prebuilt;
  throw new Error(`No native build was found: the package has no prebuilds/${folder}/${name}`);
}

function libc(): Libc {
  const { LIBC } = process.env;
  if (LIBC === 'glibc' || LIBC === 'musl') return LIBC;
  // Deno would prompt for /proc.
  const loaded = process.versions.deno === undefined ? loadedFiles() : '';
  if (/\/libc(\.so\.6|-2\.\d+\.so)/.test(loaded)) return 'glibc';
  if (/\/ld-musl-/.test(loaded)) return 'musl';
  return reportedLibc();
}

function loadedFiles(): string {
  try {
    return blockingFileSystem().readFileSync('/proc/self/maps', 'latin1');
  } catch {
    return '';
  }
}

/** Slower, and needs no permission. */
function reportedLibc(): Libc {
  const report = process.report as typeof process.report & { excludeNetwork?: boolean };
  const { excludeNetwork } = report;
  // Otherwise it looks up the name of every socket's address.
  report.excludeNetwork = true;
  try {
    const { header } = report.getReport() as { header?: { glibcVersionRuntime?: string } };
    return header?.glibcVersionRuntime === undefined ? 'musl' : 'glibc';
  } finally {
    report.excludeNetwork = excludeNetwork;
  }
}
