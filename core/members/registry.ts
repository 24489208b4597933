import { beam } from './beam/beam.ts';
import type { Kind } from './kind.ts';
import { slab } from './slab/slab.ts';

export const KINDS: Readonly<Record<string, Kind>> = { slab, beam };
