import type { ReactElement } from 'react';

export function PlanView(): ReactElement {
  return <div className="plan" />;
}
