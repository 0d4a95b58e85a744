import type { JSX, ReactNode } from 'react';

/** The whole stepping screen, for the lecture in the store. `aside` stands beside it, as a lesson's words do. */
export function Stepper({ aside }: { readonly aside?: ReactNode }): JSX.Element {
  return <div className="learn-stepper">{aside}</div>;
}
