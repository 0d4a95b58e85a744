import type { ReactElement } from 'react';

export function NetworkEditor(): ReactElement {
  return <div className="build" />;
}
