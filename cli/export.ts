import { statusOf } from '../core/design.ts';
import { analysedItems, chosenItems } from '../electron/chosen-items.ts';
import { scheduleCsv } from '../electron/export/csv.ts';
import { drawingsDxf } from '../electron/export/dxf.ts';
import { writeAtomically } from '../electron/files.ts';
import { Refusal } from '../electron/refusal.ts';
import { EXIT, itemsNamed, loadToWrite, outputFile } from './sources.ts';

export async function exportFiles(
  file: string,
  { dxf, bars, item }: { dxf?: string; bars?: string; item?: string[] },
): Promise<number> {
  if (!dxf && !bars) throw new Refusal('Say what to write: --dxf OUT.dxf, --bars OUT.csv, or both.');
  const project = await loadToWrite(file);
  const items = await analysedItems(chosenItems(project, itemsNamed(project, item)));
  const outputs = [
    ...(dxf ? [[outputFile(dxf, file), drawingsDxf(items)]] : []),
    ...(bars ? [[outputFile(bars, file), scheduleCsv(items)]] : []),
  ];
  for (const [output, text] of outputs) {
    writeAtomically(output, text);
    console.log(`Wrote ${output}.`);
  }
  const failing = items.some(({ analysis }) => statusOf(analysis) === 'fail');
  if (failing) console.error('Warning: these bars FAIL a check.');
  return failing ? EXIT.fail : EXIT.pass;
}
