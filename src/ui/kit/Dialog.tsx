import { useEffect, useId, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './Icon';
import { text } from './text';

interface DialogProps {
  readonly title: string;
  readonly className?: string;
  /** Whether closing would lose what the user has entered. Escape then leaves it open. */
  readonly holdsWork?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog({ title, className = '', holdsWork, onClose, children }: DialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement;
    if (!dialog.current?.open) dialog.current?.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }, []);
  useEffect(() => {
    if (!holdsWork) return undefined;
    // The key is stopped, since a browser lets a page refuse the dialog's own cancel event only once.
    const stay = (event: KeyboardEvent): void => {
      if (event.key === 'Escape') event.preventDefault();
    };
    addEventListener('keydown', stay);
    return () => removeEventListener('keydown', stay);
  }, [holdsWork]);
  return (
    <dialog
      ref={dialog}
      className={`card shell-dialog ${className}`}
      aria-labelledby={titleId}
      onClose={onClose}
    >
      <header>
        <h2 id={titleId}>{title}</h2>
        <IconButton icon="close" label={text.close} onClick={onClose} />
      </header>
      {children}
    </dialog>
  );
}
