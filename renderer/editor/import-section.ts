import { importDxf } from '../../core/editing/dxf-import.ts';
import { withNewRings } from '../../core/editing/section-shape.ts';
import type { Point } from '../../core/geometry/polygon.ts';
import { unit } from '../../core/units/units.ts';
import { call } from '../api.ts';
import { chooseFile } from '../dialogs/FileDialog.tsx';
import { ask, reporting } from '../dialogs/prompts.tsx';
import { notify } from '../state/session.ts';
import { change } from './scene.ts';
import { resetEditor } from './state.ts';

export const importSection = (): Promise<void> =>
  reporting('The section was not imported', async () => {
    const file = await chooseFile('dxf', 'Import a section');
    if (!file) return;
    const imported = importDxf((await call('readDrawing', { file })).text);
    if (imported.error !== undefined) throw new Error(imported.error);
    const name =
      imported.unit ??
      (await ask('What unit is the drawing in?', 'The file does not name its unit.', ['mm', 'cm', 'm', 'in', 'ft']));
    if (!name) return;
    const rings = imported.rings.map((ring) => ring.map(([x, y]): Point => [x * unit(name).size, y * unit(name).size]));
    change((design) => withNewRings(design, rings));
    resetEditor();
    notify(
      `Imported an outline and ${rings.length - 1} voids${imported.skipped > 0 ? `; ${imported.skipped} other entities were left out` : ''}`,
    );
  });
