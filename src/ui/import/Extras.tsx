import { useState } from 'react';
import type { ReactElement } from 'react';
import type { ImportOptions } from '../../core/io/import';
import { parseNumber } from '../../words/numbers';
import { TextField } from '../shell/TextField';
import { text } from './text';

function positive(typed: string): number | undefined {
  const value = parseNumber(typed);
  return value !== null && value > 0 ? value : undefined;
}

const NOTHING = { name: '', kv: '', baseMva: '', sources: '' };

interface ExtrasProps {
  /** For a MATPOWER case, which can lack only its voltages. */
  readonly kvOnly: boolean;
  readonly onChange: (change: ImportOptions) => void;
}

/** What tables often leave unsaid. */
export function Extras({ kvOnly, onChange }: ExtrasProps): ReactElement {
  const [typed, setTyped] = useState(NOTHING);

  function field(key: keyof typeof NOTHING, label: string, numeric = false): ReactElement {
    function onType(value: string): void {
      const now = { ...typed, [key]: value };
      const sources = now.sources.split(';').flatMap((id) => id.trim() || []);
      setTyped(now);
      onChange({
        name: now.name.trim() || undefined,
        kv: positive(now.kv),
        baseMva: positive(now.baseMva),
        sources: sources.length > 0 ? sources : undefined,
      });
    }
    const wrong = numeric && typed[key] !== '' && positive(typed[key]) === undefined;
    return (
      <TextField label={label} value={typed[key]} error={wrong ? text.notPositive : null} onChange={onType} />
    );
  }

  const voltage = field('kv', `${text.kv}, kV`, true);
  if (kvOnly) return <div className="import-fields import-extras">{voltage}</div>;
  return (
    <div className="import-fields import-extras">
      <h3>{text.missing}</h3>
      {field('name', text.name)}
      {voltage}
      {field('sources', text.sources)}
      {field('baseMva', `${text.baseMva}, MVA`, true)}
    </div>
  );
}
