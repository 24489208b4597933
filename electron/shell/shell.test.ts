// The shell against a stand-in for Electron.
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { EventEmitter } from 'node:events';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { ROOT } from '../../tests/support/designs.ts';
import { scratch } from '../../tests/support/scratch.ts';

afterEach(() => {
  vi.doUnmock('electron');
  vi.unstubAllEnvs();
  vi.resetModules();
});

async function started(isFirst = true) {
  vi.stubEnv('SOFFIT_HOME', scratch().folder);
  const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const webContents = Object.assign(new EventEmitter(), spies('setWindowOpenHandler', 'executeJavaScript'));
  const window = { webContents, ...spies('loadURL', 'focus', 'isMinimized') };
  const electron = {
    app: Object.assign(new EventEmitter(), spies('enableSandbox', 'quit'), {
      requestSingleInstanceLock: () => isFirst,
      whenReady: async () => {},
    }),
    BrowserWindow: vi.fn(function () {
      return window;
    }),
    dialog: {
      showSaveDialog: async () => ({ canceled: false, filePath: 'chosen.soffit' }),
      showMessageBoxSync: vi.fn(),
    },
    Menu: spies('buildFromTemplate', 'setApplicationMenu'),
    protocol: spies('handle', 'registerSchemesAsPrivileged'),
    session: { defaultSession: { ...spies('setPermissionRequestHandler'), webRequest: spies('onBeforeRequest') } },
  };
  vi.resetModules();
  vi.doMock('electron', () => electron);
  await import('./main.ts');
  return { ...electron, window, webContents };
}

const answerOf = (handler, ...given) => new Promise((resolve) => handler.mock.calls[0][0](...given, resolve));

test('one sandboxed window is served from app://, with native dialogs and no way out', async () => {
  const {
    BrowserWindow,
    window,
    webContents,
    protocol,
    session: { defaultSession },
  } = await started();
  expect(BrowserWindow.mock.calls[0][0].webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
  });
  expect(window.loadURL).toHaveBeenCalledWith('app://soffit/');
  const handle = protocol.handle.mock.calls[0][1];
  expect((await handle(new Request('app://soffit/'))).headers.get('Content-Security-Policy')).toContain(
    "default-src 'none'",
  );
  const chosen = await handle(
    new Request('app://soffit/api/chooseFile', { method: 'POST', body: '{"type":"project","save":true}' }),
  );
  expect(await chosen.json()).toEqual({ result: { file: 'chosen.soffit' } });
  expect(await answerOf(defaultSession.webRequest.onBeforeRequest, { url: 'https://example.invalid/' })).toEqual({
    cancel: true,
  });
  expect(await answerOf(defaultSession.setPermissionRequestHandler, webContents, 'geolocation')).toBe(false);
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
});

test('a second instance quits, and its project opens in the first', async () => {
  const second = await started(false);
  expect([second.app.quit.mock.calls.length, second.BrowserWindow.mock.calls.length]).toEqual([1, 0]);
  const { app, webContents } = await started();
  app.emit('second-instance', {}, ['soffit', `it's "new".soffit`], ROOT);
  expect(webContents.executeJavaScript.mock.calls[0][0]).toContain(
    JSON.stringify({ command: 'open', file: path.join(ROOT, `it's "new".soffit`) }),
  );
});

test('unsaved work closes only when the designer says so', async () => {
  const { dialog, webContents } = await started();
  const closes = [0, 1].map((button) => {
    const event = { preventDefault: vi.fn() };
    dialog.showMessageBoxSync.mockReturnValue(button);
    webContents.emit('will-prevent-unload', event);
    return event.preventDefault.mock.calls.length;
  });
  expect(closes).toEqual([0, 1]);
});

test('electron-builder accepts its configuration', async () => {
  const config = await getConfig(ROOT, 'build/electron-builder.yml', null);
  await validateConfiguration(config, { isEnabled: false });
  expect(config).toMatchObject({
    electronFuses: { runAsNode: false, onlyLoadAppFromAsar: true },
    fileAssociations: [{ ext: 'soffit' }],
  });
});
