import fs from 'node:fs';
import path from 'node:path';
import type { RawDesign } from '../core/design.ts';
import { parseDesignText } from '../core/input/text-file.ts';
import { decodeText, MEGABYTE, readBytes } from './files.ts';
import { ROOT } from './installation.ts';

const LARGEST_DESIGN = 5 * MEGABYTE;

export const readDesignFile = (file: string) => parseDesignText(decodeText(readBytes(file, LARGEST_DESIGN)));

export const WHOLE_BRIDGE = path.join(ROOT, 'assets', 'examples', 'whole-bridge.soffit');

export interface Example {
  file: string;
  design: RawDesign;
}

export function examples(): Example[] {
  const folder = path.join(ROOT, 'assets', 'examples');
  const files = fs.readdirSync(folder).filter((file) => file.endsWith('.json'));
  return files
    .toSorted()
    .map((file) => ({ file, design: JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8')) }));
}
