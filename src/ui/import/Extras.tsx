import { useEffect, useRef } from 'react';
import type { ReactElement } from 'react';
import type { ImportOptions } from '../../core/io/import';
import { parseSmallNumber } from '../../words/common/numbers';
import { TextField } from '../kit/TextField';
import { text } from './text';

export const NOTHING_TYPED = { name: '', kv: '', baseMva: '', sources: '', sourceLimits: false };
export type Typed = Readonly<typeof NOTHING_TYPED> & Pick<ImportOptions, 'dateOrder' | 'values' | 'follow'>;

function positive(typed: string): number | undefined {
  const value = parseSmallNumber(typed);
  return value !== null && value > 0 ? value : undefined;
}

export function optionsTyped(typed: Typed): ImportOptions {
  const sources = typed.sources.split(';').flatMap((id) => id.trim() || []);
  return {
    name: typed.name.trim() || undefined,
    kv: positive(typed.kv),
    baseMva: positive(typed.baseMva),
    sources: sources.length > 0 ? sources : undefined,
    sourceLimits: typed.sourceLimits || undefined,
    dateOrder: typed.dateOrder,
    values: typed.values,
    follow: typed.follow,
  };
}

interface ExtrasProps {
  /** For a MATPOWER case, which can lack only its voltages. */
  readonly kvOnly: boolean;
  /** All that is left to settle is typed here. */
  readonly needed: boolean;
  readonly typed: Typed;
  readonly onChange: (change: Partial<Typed>) => void;
}

/** What tables often leave unsaid. */
export function Extras({ kvOnly, needed, typed, onChange }: ExtrasProps): ReactElement {
  const fields = useRef<HTMLDivElement>(null);
  // They stand under the tables, out of sight of the message that asks for them.
  useEffect(() => {
    if (needed) fields.current?.scrollIntoView({ block: 'nearest' });
  }, [needed]);

  function field(
    key: Exclude<keyof typeof NOTHING_TYPED, 'sourceLimits'>,
    label: string,
    numeric = false,
  ): ReactElement {
    const wrong = numeric && typed[key] !== '' && positive(typed[key]) === undefined;
    return (
      <TextField
        label={label}
        value={typed[key]}
        error={wrong ? text.notPositive : null}
        onChange={(value) => onChange({ [key]: value })}
      />
    );
  }

  const voltage = field('kv', `${text.kv}, kV`, true);
  if (kvOnly) return <div className="import-fields import-extras">{voltage}</div>;
  return (
    <div ref={fields} className="import-fields import-extras">
      <h3>{text.missing}</h3>
      {field('name', text.name)}
      {voltage}
      {field('sources', text.sources)}
      {field('baseMva', `${text.baseMva}, MVA`, true)}
    </div>
  );
}
