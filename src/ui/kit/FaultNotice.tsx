import type { ComponentProps, ReactElement } from 'react';
import { FaultList } from './FaultList';

type FaultNoticeProps = Pick<ComponentProps<typeof FaultList>, 'faults'> & { readonly lead: string };

/** Stands in for a view while the case has faults to mend. */
export function FaultNotice({ lead, faults }: FaultNoticeProps): ReactElement {
  return (
    <div className="shell-notice bad" role="alert">
      {lead} <FaultList faults={faults} />
    </div>
  );
}
