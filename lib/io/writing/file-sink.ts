// Writes a new file beside the old one, and renames it at the end. A device or a pipe is written to directly.
import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { fileSystem, paths } from '../../support/builtins.js';
import { waitBriefly } from '../grace.js';
import type { Sink } from './sink.js';

/** These name an open descriptor. Renaming the file behind it would cut off whoever else writes there. */
const DESCRIPTOR = /^\/(dev\/(stdout$|stderr$|fd\/)|proc\/[^/]+\/fd\/)/;

const ignore = (): undefined => undefined;

async function ifExists<T>(result: Promise<T>, ...codes: string[]): Promise<T | undefined> {
  try {
    return await result;
  } catch (error) {
    if (['ENOENT', ...codes].includes((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
}

/** Follows links, also to a file that does not exist yet. `stat` has shown that they do not loop. */
async function targetOf(path: string): Promise<string> {
  const { realpath, readlink } = fileSystem();
  const folder = await ifExists(realpath(paths().dirname(path)));
  const link = folder && (await ifExists(readlink(path), 'EINVAL', 'UNKNOWN'));
  if (folder === undefined || !link) return path;
  // `resolve` would drop a `..` together with the name before it, which may be a link itself.
  return targetOf(paths().isAbsolute(link) ? link : folder + paths().sep + link);
}

export class FileSink implements Sink {
  readonly ready: Promise<FileHandle>;
  private replacement:
    | { readonly temporary: string; readonly target: string; readonly old: Stats | undefined }
    | undefined = undefined;
  private readonly isDirect: Promise<boolean>;
  private isDestroyed = false;
  committing: Promise<void> | undefined = undefined;

  constructor(path: string) {
    const old = ifExists(fileSystem().stat(path));
    this.isDirect = old.then(
      (stats) => DESCRIPTOR.test(path) || stats?.isFile() === false,
      () => false,
    );
    this.ready = old.then((stats) => this.open(path, stats));
    this.ready.catch(ignore);
  }

  async write(bytes: Uint8Array): Promise<void> {
    const file = await this.ready;
    for (let at = 0; at < bytes.length;) at += (await file.write(bytes, at)).bytesWritten;
  }

  async end(): Promise<void> {
    const file = await this.ready;
    const { replacement } = this;
    if (replacement?.old !== undefined) {
      const { uid, gid, mode } = replacement.old;
      // Only a privileged process can give a file away, but the owner can keep its group.
      await file
        .chown(uid, gid)
        .catch(() => file.chown(-1, gid))
        .catch(ignore);
      await file.chmod(mode & 0o7777);
      // Otherwise a power cut could leave neither the old bytes nor the new.
      await file.sync();
    }
    await file.close();
    if (replacement && !this.isDestroyed)
      await (this.committing = fileSystem().rename(replacement.temporary, replacement.target));
  }

  async destroy(): Promise<void> {
    this.isDestroyed = true;
    const closing = this.ready
      .then((file) => file.close().catch(ignore))
      .then(() => this.replacement && fileSystem().unlink(this.replacement.temporary))
      .catch(ignore);
    // A pipe with no reader may never open, or never take what is being written.
    await ((await this.isDirect) ? waitBriefly(closing) : closing);
  }

  private async open(path: string, old: Stats | undefined): Promise<FileHandle> {
    const fs = fileSystem();
    if (await this.isDirect) return fs.open(path, DESCRIPTOR.test(path) ? 'a' : 'w');
    // A rename would replace even a file that is read-only.
    if (old !== undefined) await fs.access(path, fs.constants.W_OK);
    const target = await targetOf(path);
    const name = `.kollect-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    const temporary = paths().dirname(target) + paths().sep + name;
    try {
      const file = await fs.open(temporary, 'wx', old ? 0o600 : 0o666);
      this.replacement = { temporary, target, old };
      return file;
    } catch (error) {
      // The caller knows nothing of the temporary name.
      const failure = error as NodeJS.ErrnoException;
      throw Object.assign(failure, {
        path,
        message: failure.message.replace(temporary, () => path),
      });
    }
  }
}
