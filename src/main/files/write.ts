/**
 * Replaces a file so that, wherever the process or the power fails, its name holds either the whole old
 * content or the whole new one: write beside it, flush, rename over it, flush the folder.
 */
import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { refuseFileError } from './errors.ts';

async function writeFlushed(path: string, bytes: Uint8Array, mode: number | undefined): Promise<void> {
  const file = await open(path, 'wx', mode);
  try {
    await file.writeFile(bytes);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Makes the rename itself durable. Windows and some network disks cannot, and the file is whole anyway. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Throws a `Refusal` that names the cause, with the old file untouched. */
export async function writeAtomically(path: string, bytes: Uint8Array): Promise<void> {
  // A link stays a link: the file that it points to is the one replaced.
  const target = await realpath(path).catch(() => path);
  const draft = join(
    dirname(target),
    `.${basename(target)}.${process.pid}-${randomBytes(4).toString('hex')}.tmp`,
  );
  try {
    const old = await stat(target).catch(() => undefined);
    if (old) await access(target, constants.W_OK);
    await writeFlushed(draft, bytes, old?.mode);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    refuseFileError(error, 'write', path);
  }
  await flushFolder(dirname(target));
}
