// Installs Soffit outside the checkout in each way that it is shipped. It is slow and needs the package registry,
// so it runs apart from the other tests: `npm run test:install`.
import { extractAll } from '@electron/asar';
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { examplePath, ROOT } from './support/designs.ts';
import { makeFolder, pdfText, removeFolder } from './support/files.ts';

const folder = makeFolder();
after(() => removeFolder(folder));

/** Without the checkout's pinned Node, so that the machine's own is what starts. */
const PATH = process.env.PATH.split(path.delimiter)
  .filter((entry) => !entry.startsWith(ROOT))
  .join(path.delimiter);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', env: { ...process.env, PATH } });
const tool = (name) => path.join(ROOT, 'node_modules/.bin', name);

const PROGRAM = `import { checkDesign, type DesignResult } from 'soffit';
const result: DesignResult = checkDesign(${fs.readFileSync(examplePath('t-beam-simple-span'), 'utf8')});
// @ts-expect-error The types are real, and not any.
const wrong: number = result.status;
console.log(result.status);`;

const sources = {
  'npm pack': () =>
    path.join(folder, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', folder).trim().split('\n').at(-1)),
  'a git URL': () => `git+${pathToFileURL(ROOT).href}`,
};

for (const [name, source] of Object.entries(sources)) {
  test(`installed from ${name}, the command and the typed library work`, () => {
    const app = fs.mkdtempSync(path.join(folder, 'app-'));
    fs.writeFileSync(path.join(app, 'package.json'), '{"type":"module"}');
    run(app, 'npm', 'install', '--silent', source());
    run(app, 'node_modules/.bin/soffit', 'new', 'a.soffit', examplePath('slab-handbook'));
    run(app, 'node_modules/.bin/soffit', 'report', 'a.soffit', '-o', 'a.pdf');
    assert.match(pdfText(path.join(app, 'a.pdf')), /All checks pass/);
    fs.writeFileSync(path.join(app, 'main.ts'), PROGRAM);
    run(app, tool('tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', 'main.ts');
    assert.equal(run(app, 'node', 'main.js').trim(), 'pass');
  });
}

test('the archive that electron-builder packs prints a package', async () => {
  // An empty stand-in for Electron, which has no fuses to set.
  const [electron, release, unpacked] = ['electron', 'release', 'unpacked'].map((name) => path.join(folder, name));
  fs.mkdirSync(path.join(electron, 'resources'), { recursive: true });
  fs.writeFileSync(path.join(electron, 'electron'), '');
  const config = path.join(folder, 'builder.yml');
  fs.writeFileSync(
    config,
    fs.readFileSync(path.join(ROOT, 'build/electron-builder.yml'), 'utf8').replace(/^electronFuses:\n( .*\n)+/m, ''),
  );
  execFileSync(
    tool('electron-builder'),
    ['--linux', '--dir', '-c', config, `-c.electronDist=${electron}`, `-c.directories.output=${release}`],
    { cwd: ROOT },
  );
  extractAll(
    path.join(
      release,
      fs.readdirSync(release).find((name) => name.endsWith('unpacked')),
      'resources/app.asar',
    ),
    unpacked,
  );
  assert.equal(fs.existsSync(path.join(unpacked, 'node_modules/node')), false);
  run(
    unpacked,
    process.execPath,
    'dist/cli.js',
    'report',
    'assets/examples/whole-bridge.soffit',
    '--summary',
    '--signature-field',
    '-o',
    'a.pdf',
  );
  assert.match(pdfText(path.join(unpacked, 'a.pdf')), /Pier cap/);
});
