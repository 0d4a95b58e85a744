import type { ReactElement } from 'react';
import { Pick } from './Pick';
import { text } from './text';

export interface MasterChoice {
  readonly masters: readonly string[];
  readonly master?: string;
}

interface MasterProps extends MasterChoice {
  readonly onPick: (choice: MasterChoice) => void;
}

/** Asks which of several OpenDSS masters to read. */
export function Master({ masters, master, onPick }: MasterProps): ReactElement {
  return (
    <div className="import-fields import-master">
      <p>{text.severalMasters(masters.length)}</p>
      <Pick
        label={text.master}
        value={master ?? null}
        choices={masters}
        onPick={(picked) => onPick({ masters, master: picked })}
      />
    </div>
  );
}
