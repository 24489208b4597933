// The Electron shell: one window, served from app://, with nothing of Node in it.
import { app, BrowserWindow, dialog, Menu, protocol, session } from 'electron';
import path from 'node:path';
import { createHandler } from '../api.ts';
import { ROOT, settingsFolder } from '../installation.ts';
import { Recovery } from '../project/recovery.ts';
import { confirmDiscard, nativeDialogs } from './dialogs.ts';
import { menuTemplate } from './menu.ts';

const ORIGIN = 'app://soffit';

const projectIn = (argv: readonly string[], folder = process.cwd()): string | undefined => {
  const file = argv.findLast((argument) => argument.toLowerCase().endsWith('.soffit'));
  return file && path.resolve(folder, file);
};

let window: BrowserWindow | undefined;
let firstFile = projectIn(process.argv);

/** The window has no preload script: a command reaches it as an ordinary event. */
function send(command: string, file?: string): void {
  void window?.webContents.executeJavaScript(
    `dispatchEvent(new CustomEvent('soffit-command', { detail: ${JSON.stringify({ command, file })} }))`,
  );
}

function bringForward(file?: string): void {
  if (!window) firstFile = file ?? firstFile;
  if (window?.isMinimized()) window.restore();
  window?.focus();
  if (file) send('open', file);
}

function createWindow(): void {
  const opened = new BrowserWindow({
    width: 1500,
    height: 920,
    minWidth: 1024,
    minHeight: 640,
    icon: path.join(ROOT, 'assets', 'icon.png'),
    webPreferences: {
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
    },
  });
  window = opened;
  protocol.handle(
    'app',
    createHandler({ settingsFolder: settingsFolder(), dialogs: nativeDialogs(dialog, opened), file: firstFile }),
  );
  session.defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === 'clipboard-sanitized-write'),
  );
  session.defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: /^(https?|wss?|ftp):/.test(url) }),
  );
  opened.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  opened.webContents.on('will-navigate', (event) => event.preventDefault());
  opened.webContents.on('will-prevent-unload', (event) => {
    if (!confirmDiscard(dialog, opened)) return;
    new Recovery(settingsFolder()).discardOwn();
    event.preventDefault();
  });
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(send, process.platform)));
  void opened.loadURL(`${ORIGIN}/`);
}

if (app.requestSingleInstanceLock()) {
  app.enableSandbox();
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  app.on('second-instance', (_event, argv, folder) => bringForward(projectIn(argv, folder)));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    bringForward(file);
  });
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(createWindow);
} else app.quit();
