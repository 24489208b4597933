import { TITLE_FIELDS } from '../../core/project.ts';
import { editProject, endGesture, useProject } from '../state/project.ts';
import { Modal, showDialog } from './Modal.tsx';

const LONGEST = 200;

function TitleBlockDialog({ close }: { close: () => void }) {
  const titleBlock = useProject((state) => state.project.titleBlock);
  const set = (key: string, value: string) =>
    editProject((project) => ({ ...project, titleBlock: { ...project.titleBlock, [key]: value } }), key);
  return (
    <Modal title="Title block" onCancel={close}>
      {Object.entries(TITLE_FIELDS).map(([key, label]) => (
        <label key={key} className="field">
          <span>{label}</span>
          <input
            maxLength={LONGEST}
            value={titleBlock[key as keyof typeof TITLE_FIELDS] ?? ''}
            onChange={(event) => set(key, event.target.value)}
            onBlur={endGesture}
          />
        </label>
      ))}
      <div className="buttons">
        <button className="primary" onClick={() => close()}>
          Done
        </button>
      </div>
    </Modal>
  );
}

export const editTitleBlock = (): Promise<unknown> => showDialog((close) => <TitleBlockDialog close={close} />);
