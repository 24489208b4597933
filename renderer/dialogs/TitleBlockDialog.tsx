import { LONGEST_TITLE, TITLE_FIELDS } from '../../core/project.ts';
import { call } from '../api.ts';
import { editProject, endGesture, useProject } from '../state/project.ts';
import { chooseFile } from './FileDialog.tsx';
import { Modal, showDialog } from './Modal.tsx';
import { reporting } from './prompts.tsx';

function TitleBlockDialog({ close }: { close: () => void }) {
  const titleBlock = useProject((state) => state.project.titleBlock);
  const set = (key: string, value: string) =>
    editProject((project) => ({ ...project, titleBlock: { ...project.titleBlock, [key]: value } }), key);
  const chooseLogo = () =>
    reporting('The logo was not added', async () => {
      const file = await chooseFile('image', 'The firm’s logo');
      if (file) set('logo', (await call('readLogo', { file })).logo);
    });
  return (
    <Modal title="Title block" onCancel={close}>
      {Object.entries(TITLE_FIELDS).map(([key, label]) => (
        <label key={key} className="field">
          <span>{label}</span>
          <input
            maxLength={LONGEST_TITLE}
            value={titleBlock[key as keyof typeof TITLE_FIELDS] ?? ''}
            onChange={(event) => set(key, event.target.value)}
            onBlur={endGesture}
          />
        </label>
      ))}
      <div className="field">
        <span>Logo</span>
        <span>
          {titleBlock.logo?.startsWith('data:') && <img className="logo" src={titleBlock.logo} alt="The firm’s logo" />}{' '}
          <button onClick={() => void (titleBlock.logo ? set('logo', '') : chooseLogo())}>
            {titleBlock.logo ? 'Remove' : 'Choose…'}
          </button>
        </span>
      </div>
      <div className="buttons">
        <button className="primary" onClick={() => close()}>
          Done
        </button>
      </div>
    </Modal>
  );
}

export const editTitleBlock = (): Promise<unknown> => showDialog((close) => <TitleBlockDialog close={close} />);
