import fs from 'node:fs';
import path from 'node:path';
import { checkDesign, type RawDesign } from '../core/design.ts';

export const examplePath = (name: string): string =>
  path.join(import.meta.dirname, '../assets/examples', `${name}.json`);
export const example = (name: string): RawDesign => JSON.parse(fs.readFileSync(examplePath(name), 'utf8'));

/** The design with the reinforcement that Soffit gives it. */
export const withDesignedBars = (design: RawDesign): RawDesign =>
  JSON.parse(JSON.stringify({ ...design, reinforcement: (checkDesign(design) as RawDesign).reinforcement }));
