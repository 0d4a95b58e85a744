import type { ReactElement } from 'react';

interface StepRowProps {
  /** The cells before the action. */
  readonly lead: readonly (string | number)[];
  readonly line: { readonly action: string; readonly cells: readonly string[]; readonly tone?: string };
  /** The drawing shows this step. */
  readonly shown: boolean;
  readonly onShow: () => void;
}

/** A step of a plan or of a restoration. */
export function StepRow({ lead, line: { action, cells, tone }, shown, onShow }: StepRowProps): ReactElement {
  const plain = (cell: string | number, column: number): ReactElement => <td key={column}>{cell}</td>;
  return (
    <tr aria-selected={shown} data-tone={tone}>
      {lead.map(plain)}
      <td>
        <button type="button" className="link plan-link" onClick={onShow}>
          {action}
        </button>
      </td>
      {cells.map(plain)}
    </tr>
  );
}
