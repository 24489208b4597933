import fs from 'node:fs';
import type { Project } from '../../core/project.ts';
import { MEGABYTE, readBytes, sha256, writeAtomically } from '../files.ts';
import { Refusal } from '../refusal.ts';
import { fromBytes, toBytes } from './database.ts';

const LARGEST_PROJECT = 256 * MEGABYTE;

export interface OpenedProject {
  project: Project;
  /** Identifies the file's contents, so that a change by anyone else is noticed. */
  digest: string;
}

export function openProject(file: string): OpenedProject {
  const bytes = readBytes(file, LARGEST_PROJECT);
  return { project: fromBytes(bytes, file), digest: sha256(bytes) };
}

export const digestOnDisk = (file: string): string | undefined =>
  fs.existsSync(file) ? sha256(readBytes(file, LARGEST_PROJECT)) : undefined;

/** What a save may replace: nothing, anything, or only the contents that were opened. */
export type Replaces = 'nothing' | 'anything' | { digest: string };

/** Returns the new digest. */
export function saveProject(file: string, project: Project, replaces: Replaces): string {
  const bytes = toBytes(project);
  if (bytes.length > LARGEST_PROJECT)
    throw new Refusal(`The project would be over ${LARGEST_PROJECT / MEGABYTE} MB: split it in two.`);
  if (typeof replaces === 'object' && (digestOnDisk(file) ?? replaces.digest) !== replaces.digest) {
    throw new Refusal(`${file} has changed on disk since it was opened.`, 'changedOnDisk');
  }
  writeAtomically(file, bytes, { overwrite: replaces !== 'nothing' });
  return sha256(bytes);
}
