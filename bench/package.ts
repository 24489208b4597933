import { emptyProject, withDesigns } from '../core/project.ts';
import { printPackage } from '../electron/report/package.ts';
import { example } from './examples.ts';
import { record, timed } from './measure.ts';

export async function benchPackage(): Promise<void> {
  const project = withDesigns(emptyProject(), [example('box-three-span')]);
  const { sheets } = await printPackage(project);
  record(
    `Full package of a three-span box, ${sheets} sheets`,
    (await timed(() => printPackage(project), { warmUp: 0, runs: 5 })) / 1000,
    's',
    3,
  );
}
