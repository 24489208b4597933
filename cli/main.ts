// Each command loads only what it needs, so that `check` starts quickly.
import { Command, CommanderError } from 'commander';
import { VERSION } from '../electron/installation.ts';
import { Refusal } from '../electron/refusal.ts';
import { EXIT, printable } from './sources.ts';

const program = new Command('soffit')
  .description('Designs and checks reinforced concrete highway bridges to AASHTO LRFD.')
  .version(VERSION)
  .exitOverride()
  .showHelpAfterError('Add --help to see what a command takes.')
  .addHelpText(
    'after',
    `
Exit status: 0 every check passes, 1 a check fails, 2 input refused.

Examples:
  soffit check bridge.json
  soffit new creek.soffit bridge.json
  soffit report creek.soffit -o creek.pdf
  soffit open creek.soffit`,
  );

program
  .command('check')
  .description('check designs, first designing any that have no reinforcement')
  .argument('<file...>', 'design files (.json) or projects (.soffit)')
  .option('--json', 'print one line of JSON for each design, in N, mm, MPa and degrees')
  .action(async (files, options) => void (process.exitCode = await (await import('./check.ts')).check(files, options)));

program
  .command('new')
  .description('make a project that holds these designs; never overwrites')
  .argument('<project>', 'the .soffit file to make')
  .argument('[file...]', 'design files')
  .action(async (project, files) => (await import('./projects.ts')).createProject(project, files));

program
  .command('add')
  .description('add designs to a project')
  .argument('<project>', 'the .soffit file')
  .argument('<file...>', 'design files')
  .action(async (project, files) => (await import('./projects.ts')).addToProject(project, files));

program
  .command('report')
  .description('print the calculation package of a design or a project')
  .argument('<file>', 'a design file or a project')
  .requiredOption('-o, --output <pdf>', 'the PDF to write')
  .action(async (file, options) => void (process.exitCode = await (await import('./report.ts')).report(file, options)));

program
  .command('open')
  .description('open the window')
  .argument('[project]', 'a .soffit file; without one, an example')
  .option('--no-window', 'only print the address of the loopback host, token included')
  .action(async (project, options) => (await import('./open.ts')).open(project, options));

// A reader that stops early, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : EXIT.refused),
);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof Refusal) console.error(printable(error.message));
  else if (!(error instanceof CommanderError))
    console.error('Soffit met an internal error, and nothing was checked past this point.', error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.pass : EXIT.refused;
}
