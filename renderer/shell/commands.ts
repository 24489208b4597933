// The commands that the toolbar, the keyboard and Electron's menu all give.
import { isDialogOpen } from '../dialogs/Modal.tsx';
import { isGesturing } from '../editor/pointer.ts';
import { openPackageDialog } from '../package/PackageDialog.tsx';
import { newProject, open, save, saveAs } from '../state/files.ts';
import { isDirty, redo, undo, useProject } from '../state/project.ts';

export const COMMANDS = { new: newProject, open, save, saveAs, print: openPackageDialog, undo, redo };
type Command = keyof typeof COMMANDS;

const SHORTCUTS: Partial<Record<string, Command>> = {
  n: 'new',
  o: 'open',
  s: 'save',
  S: 'saveAs',
  p: 'print',
  z: 'undo',
  Z: 'redo',
  y: 'redo',
};

export function listenForCommands(): void {
  addEventListener('keydown', (event) => {
    const command = SHORTCUTS[event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase()];
    if (!command || !(event.ctrlKey || event.metaKey) || event.altKey || isDialogOpen() || isGesturing()) return;
    event.preventDefault();
    void COMMANDS[command]();
  });
  addEventListener('soffit-command', (event) => {
    const { command, file } = (event as CustomEvent<{ command: Command; file?: string }>).detail;
    if (!isDialogOpen()) void (command === 'open' ? open(file) : COMMANDS[command]());
  });
  addEventListener('beforeunload', (event) => {
    if (isDirty(useProject.getState())) event.preventDefault();
  });
}
