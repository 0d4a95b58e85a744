import type { ReactElement } from 'react';
import { localised } from '../../words/common/locale';
import { useLayout } from './layout';

const text = localised({ label: 'The dissertation, reproduced' }, { label: 'A dissertação, reproduzida' });

export function DissertationLink(): ReactElement {
  return (
    <button
      type="button"
      className="button small quiet"
      onClick={() => useLayout.setState({ view: 'learn', learnTab: 'dissertation' })}
    >
      {text.label} <span aria-hidden>→</span>
    </button>
  );
}
