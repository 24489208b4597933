import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileRefusal, Refusal } from './refusal.ts';

export const MEGABYTE = 2 ** 20;

/** Reads a regular file, refusing at once one that is over `limit` bytes. */
export function readBytes(file: string, limit: number): Buffer {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile())
      throw new Refusal(`Cannot read ${file}: it is ${stats.isDirectory() ? 'a folder' : 'not a file'}.`);
    if (stats.size > limit) throw new Refusal(`Cannot read ${file}: it is over the limit of ${limit / MEGABYTE} MB.`);
    return fs.readFileSync(file);
  } catch (error) {
    throw fileRefusal('read', file, error);
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Removes what a save that was killed left beside this file. */
function removeLeftovers(folder: string, prefix: string): void {
  for (const name of fs.readdirSync(folder)) {
    const pid = name.startsWith(prefix) ? Number(name.slice(prefix.length)) : NaN;
    if (pid > 0 && !isRunning(pid)) fs.rmSync(path.join(folder, name), { force: true });
  }
}

function flush(file: string, flags: string, write?: (handle: number) => void): void {
  const handle = fs.openSync(file, flags);
  try {
    write?.(handle);
    fs.fsyncSync(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** Takes the name only if it is free. A link does that in one step, where the file system has links. */
function claim(temporary: string, target: string): void {
  try {
    fs.linkSync(temporary, target);
  } catch {
    if (fs.lstatSync(target, { throwIfNoEntry: false }))
      throw new Refusal(`${target} already exists: choose another name.`, 'exists');
    fs.renameSync(temporary, target);
  }
}

/** Writes beside the file and renames, so that the file is at every moment whole: old or new. */
export function writeAtomically(file: string, bytes: Uint8Array | string, { overwrite = true } = {}): void {
  let temporary: string | undefined;
  try {
    const existing = overwrite ? fs.statSync(file, { throwIfNoEntry: false }) : undefined;
    if (existing && !existing.isFile()) throw new Refusal(`Cannot write ${file}: it is not a file.`);
    // A rename would replace a read-only file without complaint.
    if (existing && (existing.mode & 0o222) === 0)
      throw new Refusal(`Cannot write ${file}: it is read-only.`, 'readOnly');
    const target = existing ? fs.realpathSync(file) : path.resolve(file);
    const folder = path.dirname(target);
    const prefix = `.${path.basename(target).slice(0, 60)}.saving-`;
    temporary = path.join(folder, prefix + process.pid);
    fs.rmSync(temporary, { force: true });
    flush(temporary, 'wx', (handle) => {
      if (existing) fs.fchmodSync(handle, existing.mode);
      fs.writeFileSync(handle, bytes);
    });
    if (overwrite) fs.renameSync(temporary, target);
    else claim(temporary, target);
    try {
      removeLeftovers(folder, prefix);
      flush(folder, 'r');
    } catch {
      // The file is in place. Windows cannot flush a folder, and tidying may wait for the next save.
    }
  } catch (error) {
    throw fileRefusal('write', file, error);
  } finally {
    if (temporary && fs.existsSync(temporary)) fs.rmSync(temporary, { force: true });
  }
}

/** Decodes text as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0))
    return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export const sha256 = (data: Uint8Array | string): string => createHash('sha256').update(data).digest('hex');
