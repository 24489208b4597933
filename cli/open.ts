import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { createHandler } from '../electron/api.ts';
import { ROOT, settingsFolder } from '../electron/installation.ts';
import { openProject } from '../electron/project/project-file.ts';
import { findChromium, QUIET_FLAGS } from './browser.ts';
import { serveOnLoopback, type Loopback } from './loopback.ts';

/** Chromium refuses to run as root with its sandbox on. */
const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** Electron's binary, if it has been downloaded. Importing the package would start that download. */
function installedElectron(): string | undefined {
  try {
    const folder = path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));
    const binary = path.join(folder, 'dist', fs.readFileSync(path.join(folder, 'path.txt'), 'utf8').trim());
    return fs.existsSync(binary) ? binary : undefined;
  } catch {
    return undefined;
  }
}

function openInDefaultBrowser(url: string): void {
  const [command, ...flags] = { darwin: ['open'], win32: ['cmd', '/c', 'start', ''] }[process.platform as string] ?? [
    'xdg-open',
  ];
  spawn(command, [...flags, url], { stdio: 'ignore', detached: true })
    .on('error', () => console.error('No browser was found: open the address above in one.'))
    .unref();
}

/** An app window in a profile of its own, so that closing it ends Soffit. */
function openAppWindow(browser: string, host: Loopback): void {
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'soffit-window-'));
  const flags = [
    `--app=${host.url}`,
    `--user-data-dir=${profile}`,
    '--window-size=1500,920',
    ...QUIET_FLAGS,
    ...ROOT_FLAGS,
  ];
  const couldNot = () =>
    console.error('The browser closed unexpectedly: open the address above in one. Ctrl+C stops Soffit.');
  spawn(browser, flags, { stdio: 'ignore' })
    .on('error', couldNot)
    .on('exit', (status) => {
      fs.rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
      if (status === 0) host.close();
      else couldNot();
    });
}

export async function open(given: string | undefined, { window }: { window: boolean }): Promise<void> {
  const file = given && path.resolve(given);
  if (file) openProject(file);
  const hasDisplay = process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
  const electron = window && hasDisplay ? installedElectron() : undefined;
  if (electron) {
    spawn(electron, [...ROOT_FLAGS, ROOT, ...(file ? [file] : [])], { stdio: 'inherit' }).on(
      'exit',
      (status) => (process.exitCode = status ?? 1),
    );
    return;
  }
  const host = await serveOnLoopback(createHandler({ settingsFolder: settingsFolder(), file }));
  if (window)
    console.error(
      hasDisplay
        ? 'Electron’s binary is not installed, so Soffit opens in a browser window.'
        : 'There is no display for Electron or a browser: open this address yourself.',
    );
  console.log(host.url);
  if (!window || !hasDisplay) return;
  const browser = findChromium();
  if (browser) openAppWindow(browser, host);
  else openInDefaultBrowser(host.url);
}
