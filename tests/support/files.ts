import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const BIN = path.resolve(import.meta.dirname, '../../bin/soffit.js');

export const makeFolder = () => fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'soffit-test-')));
export const removeFolder = (folder) => fs.rmSync(folder, { recursive: true, force: true });

export const soffit = (args, options = {}) =>
  spawnSync(process.execPath, [BIN, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });

export const pdfText = (file, ...flags) =>
  execFileSync('pdftotext', [...flags, file, '-'], { encoding: 'utf8', maxBuffer: 2 ** 28 });
