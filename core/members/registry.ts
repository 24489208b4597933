import { beam } from './beam/beam.ts';
import { box, tBeam } from './girder/girder.ts';
import type { Kind } from './kind.ts';
import { legacyBox } from './legacy-box/legacy-box.ts';
import { minimumSteel } from './minimum-steel/minimum-steel.ts';
import { section } from './section/section.ts';
import { slab } from './slab/slab.ts';

export const KINDS: Readonly<Record<string, Kind>> = { slab, tBeam, box, section, minimumSteel, legacyBox, beam };
