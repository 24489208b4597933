// Starts Soffit under the loopback host, or under real Electron when SOFFIT_HOST=electron.
import { _electron, test as base, expect } from '@playwright/test';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { BIN, makeFolder, removeFolder } from '../support/files.ts';

const inElectron = process.env.SOFFIT_HOST === 'electron';

async function startLoopback(browser, options, args, contextOptions) {
  const host = spawn(process.execPath, [BIN, 'open', '--no-window', ...args], options);
  const page = await (await browser.newContext(contextOptions)).newPage();
  const url = String((await once(host.stdout, 'data'))[0]).trim();
  return {
    page,
    load: () => page.goto(url),
    async answerWith(file, act) {
      await act();
      await page.getByLabel('File name').fill(file);
      await page.keyboard.press('Enter');
    },
    async stop() {
      host.kill('SIGKILL');
      await Promise.all([once(host, 'exit'), page.context().close()]);
    },
  };
}

async function startElectron(options, args, { colorScheme }) {
  const app = await _electron.launch({ ...options, colorScheme, args: [path.dirname(path.dirname(BIN)), ...args] });
  return {
    page: await app.firstWindow(),
    load() {},
    async answerWith(file, act) {
      await app.evaluate(({ dialog }, chosen) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath: chosen });
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] });
      }, file);
      await act();
    },
    async stop() {
      await Promise.all([
        once(app.process(), 'exit'),
        app.evaluate(({ app: running }) => running.exit()).catch(() => {}),
      ]);
    },
  };
}

export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern
  async folder({}, use) {
    const folder = makeFolder();
    await use(folder);
    removeFolder(folder);
  },
  /** `launch(file?)` starts Soffit, first killing the one that is running. Any page error or outside request fails the test. */
  async launch({ playwright, launchOptions, viewport, folder }, use) {
    const browser = inElectron ? undefined : await playwright.chromium.launch(launchOptions);
    const faults = [];
    let running;
    await use(async (file, contextOptions = {}) => {
      await running?.stop();
      const options = { cwd: folder, env: { ...process.env, SOFFIT_HOME: path.join(folder, '.settings') } };
      const args = file ? [file] : [];
      running = await (inElectron
        ? startElectron(options, args, contextOptions)
        : startLoopback(browser, options, args, { viewport, ...contextOptions }));
      const { page, answerWith } = running;
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('console', (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
      page.on(
        'request',
        (request) => /^(http:\/\/127\.0\.0\.1:|app:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
      );
      await running.load();
      const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
      const tab = (name) => page.getByRole('tab', { name, exact: true }).click();
      async function print(file) {
        await button('Calculation package…').click();
        await answerWith(file, () => button('Save PDF…').click());
        await expect(page.getByText(/Wrote .*pdf/)).toBeVisible();
      }
      return {
        page,
        answerWith,
        print,
        button,
        tab,
        verdict: page.locator('.verdict'),
        field: (route) => page.locator(`[data-path="${route}"]:not(.inspector *)`),
      };
    });
    await running?.stop();
    await browser?.close();
    expect(faults).toEqual([]);
  },
});

export { expect };
