import { Component, type ReactNode } from 'react';
import { Button } from './controls';
import { openBlank, saveFile } from './opening';
import { editor } from './store';

/** A fault in drawing must not take the problem with it: the editor's file lives outside React, and can be saved. */
export class Safety extends Component<{ children: ReactNode }, { fault?: string }> {
  override state: { fault?: string } = {};

  static getDerivedStateFromError(error: unknown): { fault: string } {
    return { fault: String(error) };
  }

  override render(): ReactNode {
    if (this.state.fault === undefined) return this.props.children;
    const after = (action: () => void) => (): void => {
      action();
      this.setState({ fault: undefined });
    };
    return (
      <div className="notice" role="alert">
        <div>
          <strong>This problem could not be drawn</strong>
          <p>Nothing is lost. {this.state.fault}</p>
          <div className="row toolbar">
            <Button label="Undo the last change" onClick={after(() => editor.undo())} />
            <Button label="Save as a file" onClick={() => saveFile()} />
            <Button label="New problem" onClick={after(openBlank)} />
          </div>
        </div>
      </div>
    );
  }
}
