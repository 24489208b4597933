import { beam } from './beam/beam.ts';
import { box, tBeam } from './girder/girder.ts';
import { section } from './section/section.ts';
import type { Kind } from './kind.ts';
import { slab } from './slab/slab.ts';

export const KINDS: Readonly<Record<string, Kind>> = { slab, tBeam, box, section, beam };
