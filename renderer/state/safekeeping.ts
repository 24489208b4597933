// Keeps unsaved work recoverable, and notices when the file changes under it.
import { coalesced } from '../analysis/calculator.ts';
import { call } from '../api.ts';
import { isDialogOpen } from '../dialogs/Modal.tsx';
import { ask, reporting } from '../dialogs/prompts.tsx';
import { baseName, load } from './files.ts';
import { isDirty, loadProject, useProject } from './project.ts';
import { notify } from './session.ts';

const WINDOW = crypto.randomUUID();
const PAUSE = 300;

function keepDraft(): Promise<unknown> {
  const state = useProject.getState();
  const { project, saved, file, digest } = state;
  const revisions = project.revisions.filter((revision) => !saved?.revisions.includes(revision));
  return call('keepDraft', {
    window: WINDOW,
    draft: isDirty(state) ? { project: { ...project, revisions }, file, digest } : undefined,
  });
}

const keepSoon = coalesced(async () => {
  if (isDirty(useProject.getState())) await new Promise((resolve) => setTimeout(resolve, PAUSE));
  await keepDraft().catch((error: Error) => notify(`No recovery copy is being kept. ${error.message}`));
});

export const offerRecovery = (): Promise<void> =>
  reporting('The work was not recovered', async () => {
    const { draft } = await call('abandonedDraft', {});
    if (!draft) return;
    const message = `Soffit stopped with unsaved changes to ${draft.file ? baseName(draft.file) : 'an untitled project'}, last made ${new Date(draft.keptAt).toLocaleString()}.`;
    const answer = await ask('Recover your work?', message, ['Recover', 'Discard'], 'Later');
    if (answer === 'Recover') {
      loadProject(draft.project, draft);
      useProject.setState({ saved: undefined });
      await keepDraft();
    }
    if (answer) await call('discardDraft', { name: draft.name });
  });

/** A change that the designer has been told of, and has chosen to work on despite. */
let acknowledged: string | undefined;

async function noticeChange(): Promise<void> {
  const { file, digest } = useProject.getState();
  const onDisk = file && (await call('digest', { file }).catch(() => undefined))?.digest;
  if (!onDisk || [digest, acknowledged].includes(onDisk) || useProject.getState().digest !== digest || isDialogOpen())
    return;
  acknowledged = onDisk;
  const cost = isDirty(useProject.getState()) ? ' Reloading loses your unsaved changes.' : '';
  const answer = await ask(
    'The project has changed on disk',
    `Something else has saved ${baseName(file)}.${cost}`,
    ['Reload'],
    'Keep mine',
  );
  if (answer) await reporting('The project was not opened', () => load(file));
}

export function keepWorkSafe(): void {
  useProject.subscribe(
    (state, before) =>
      (state.project !== before.project || state.saved !== before.saved) &&
      (isDirty(state) || isDirty(before)) &&
      keepSoon(),
  );
  addEventListener('focus', coalesced(noticeChange));
}
