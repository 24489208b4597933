import type { BrowserWindow, Dialog } from 'electron';
import { FILE_TYPES } from '../file-types.ts';
import type { Dialogs } from '../operations.ts';

export const nativeDialogs = (dialog: Dialog, window: BrowserWindow): Dialogs => ({
  async choose({ type, save, suggested }) {
    const options = { filters: [FILE_TYPES[type]], defaultPath: suggested };
    if (!save) return (await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] })).filePaths[0];
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    return canceled ? undefined : filePath;
  },
});

/** Asks before a window with unsaved work closes. */
export const confirmDiscard = (dialog: Dialog, window: BrowserWindow): boolean =>
  dialog.showMessageBoxSync(window, {
    type: 'warning',
    message: 'This project has unsaved changes.',
    buttons: ['Keep working', 'Close without saving'],
    defaultId: 0,
    cancelId: 0,
  }) === 1;
