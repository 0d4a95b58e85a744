import { Component, Suspense } from 'react';
import type { ReactNode } from 'react';
import { TechnicalDetail } from './TechnicalDetail';
import { text } from './text';

interface BoundaryState {
  readonly message: string | null;
}

/** Holds a part of the page that loads late or may throw, so that the rest goes on working. */
export class Boundary extends Component<{ readonly children: ReactNode }, BoundaryState> {
  override state: BoundaryState = { message: null };

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { message: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) {
      return (
        <Suspense fallback={<p className="shell-placeholder">{text.loading}</p>}>
          {this.props.children}
        </Suspense>
      );
    }
    return (
      <div className="shell-placeholder" role="alert">
        <strong>{text.viewFailed}</strong>
        <span>{text.viewFailedHelp}</span>
        <TechnicalDetail detail={this.state.message} />
        <button type="button" className="button" onClick={() => this.setState({ message: null })}>
          {text.tryAgain}
        </button>
      </div>
    );
  }
}
