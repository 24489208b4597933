import { writeAtomically } from '../electron/files.ts';
import { Refusal } from '../electron/refusal.ts';
import { printPackage } from '../electron/report/package.ts';
import { EXIT, loadValidProject } from './sources.ts';

export async function report(file: string, { output }: { output: string }): Promise<number> {
  if (/\.(soffit|json)$/i.test(output))
    throw new Refusal(`${output} would replace a project or a design: name a .pdf file.`);
  const { pdf, sheets, failing } = await printPackage(await loadValidProject(file));
  writeAtomically(output, pdf);
  console.log(`Wrote ${output}: ${sheets} sheets${failing ? ', with checks that FAIL' : ''}.`);
  return failing ? EXIT.fail : EXIT.pass;
}
