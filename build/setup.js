// Installs what is missing, then builds. It runs before anything is installed, so it uses only Node's own modules.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const run = (command, options) => spawnSync(command, { shell: true, stdio: 'inherit', ...options }).status === 0;
const has = (program) =>
  run(`${process.platform === 'win32' ? 'where' : 'command -v'} ${program}`, { stdio: 'ignore' });

function fail(message) {
  console.error(message);
  process.exit(1);
}

/** True if every package of the lock file is installed at its version. */
function packagesAreCurrent() {
  const packagesOf = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).packages : {});
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([name, { version, optional }]) => name === '' || optional || installed[name]?.version === version,
  );
}

/** The tests drive a browser, and read PDFs back with Poppler and qpdf. */
function installTestTools() {
  const browsers = ['chromium', 'chromium-browser', 'google-chrome'];
  const hasBrowser = process.env.SOFFIT_BROWSER || process.env.SOFFIT_HOST === 'electron' || browsers.some(has);
  const missing = [!hasBrowser && 'chromium', !has('pdftotext') && 'poppler-utils', !has('qpdf') && 'qpdf'].filter(
    Boolean,
  );
  if (missing.length === 0) return;
  if (!has('apt-get')) {
    const formulae = missing.filter((name) => name !== 'chromium').map((name) => name.replace('-utils', ''));
    if (formulae.length > 0 && !(has('brew') && run(`brew install ${formulae.join(' ')}`)))
      fail(`The tests need these on PATH: ${formulae.join(', ')}.`);
    return;
  }
  const apt = `${process.getuid() === 0 ? '' : 'sudo '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
  if (!run(`${apt} update && ${apt} install -y ${missing.join(' ')}`)) fail(`Could not install ${missing.join(', ')}.`);
}

if (process.argv.includes('--test-tools')) installTestTools();
// Installing builds too, through the `prepare` script.
if (!run(packagesAreCurrent() ? 'npm run --silent build' : 'npm ci --include=dev'))
  fail('Soffit could not be installed and built.');
