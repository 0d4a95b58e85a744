import type { ReactElement, ReactNode } from 'react';

interface InvitationProps {
  readonly title: string;
  /** What the view is for, and what it lacks. */
  readonly lead: string;
  /** The ways in, the usual one first. */
  readonly children: ReactNode;
}

/** Stands in for a view that has nothing to show yet. */
export function Invitation({ title, lead, children }: InvitationProps): ReactElement {
  return (
    <section className="card shell-invitation" aria-label={title}>
      <h2>{title}</h2>
      <p>{lead}</p>
      <div>{children}</div>
    </section>
  );
}
