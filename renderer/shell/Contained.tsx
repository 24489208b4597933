import { Component, type ReactNode } from 'react';

interface Props {
  /** A change of this tries the children again. */
  subject: unknown;
  children: ReactNode;
}

/** Keeps a fault in one pane from taking down the window, and the unsaved work in it. */
export class Contained extends Component<Props, { fault?: string; subject?: unknown }> {
  override state: { fault?: string; subject?: unknown } = {};

  static getDerivedStateFromProps({ subject }: Props, state: { subject?: unknown }) {
    return subject === state.subject ? null : { subject, fault: undefined };
  }

  static getDerivedStateFromError(error: unknown) {
    return { fault: String(error) };
  }

  override render() {
    if (!this.state.fault) return this.props.children;
    return (
      <p className="error" role="alert">
        This pane could not be shown ({this.state.fault}). The project is unharmed, and can be saved.
      </p>
    );
  }
}
