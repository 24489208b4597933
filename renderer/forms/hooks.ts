import { unitsOf } from '../../core/design.ts';
import { valueAt, withValue } from '../../core/input/edit.ts';
import { pathText } from '../../core/input/errors.ts';
import type { Path } from '../../core/input/fields.ts';
import type { UnitSystem } from '../../core/units/units.ts';
import { useResults } from '../analysis/results.ts';
import { editDesign, selectedItem, useProject } from '../state/project.ts';

export const useValue = (path: Path): unknown => useProject((state) => valueAt(selectedItem(state)?.design, path));

export const useUnits = (): UnitSystem => useProject((state) => unitsOf(selectedItem(state)?.design ?? {}));

export function useError(path: Path): string | undefined {
  const text = pathText(path);
  const id = useProject((state) => state.selected);
  return useResults((results) =>
    results.itemId === id ? results.errors.find((error) => error.path === text)?.message : undefined,
  );
}

export const isWithin = (errorPath: string, path: Path): boolean =>
  [pathText(path)].some(
    (text) => errorPath === text || errorPath.startsWith(`${text}.`) || errorPath.startsWith(`${text}[`),
  );

export const setValue = (path: Path, value: unknown, gesture?: string): void =>
  editDesign((design) => withValue(design, path, value), gesture);
