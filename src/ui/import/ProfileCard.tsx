import { useState } from 'react';
import type { ReactElement } from 'react';
import { DATE_ORDERS, PROFILE_VALUES } from '../../core/io/import';
import type { Following, ImportOptions, ImportPreview, TableOptions } from '../../core/io/import';
import type { Typed } from './Extras';
import { Pick } from './Pick';
import { text } from './text';

interface ProfileCardProps {
  readonly preview: ImportPreview;
  readonly options: ImportOptions;
  readonly onChange: (change: Partial<Typed>) => void;
  readonly onAnswer: (table: string, change: TableOptions) => void;
}

/** No shape has an empty name, nor one of a space. */
const AS_GIVEN = ' ';

/** What a table of profiles may leave open, and which buses follow it. */
export function ProfileCard({ preview, options, onChange, onAnswer }: ProfileCardProps): ReactElement {
  const { profiles: keys = [], faults, imported, tables } = preview;
  const { dateOrder, values, follow = [] } = options;
  const { buses = [], profiles } = imported?.case ?? {};
  // The choices stay while an answer is wrong, so that it can be taken back.
  const [known, setKnown] = useState(profiles);
  if (profiles && profiles !== known) setKnown(profiles);
  const names = known?.shapes.map(({ name }) => name) ?? [];
  const asksOrder = dateOrder ?? faults.some(({ code }) => code === 'ambiguous-date');
  const unmarked = keys.filter(
    (key) =>
      options.tables?.[key]?.decimal ??
      faults.some(({ code, place }) => code === 'ambiguous-decimal' && place?.file === key),
  );

  function follower(what: Following['what'] & ('load' | 'gen')): ReactElement {
    const others = follow.filter((one) => one.what !== what);
    return (
      <Pick
        label={text.follows[what]}
        value={follow.find((one) => one.what === what)?.shape ?? AS_GIVEN}
        choices={[AS_GIVEN, ...names]}
        word={(name) => (name === AS_GIVEN ? text.asTheCaseSays : name)}
        onPick={(shape) => onChange({ follow: shape === AS_GIVEN ? others : [...others, { what, shape }] })}
      />
    );
  }

  return (
    <section className="import-table" aria-label={text.roles.profiles}>
      <div className="import-fields">
        <h3>{keys.join(', ')}</h3>
        {tables.length > 0 && (
          <Pick
            label={text.role}
            value="profiles"
            choices={['profiles', 'skip']}
            word={(role) => text.roles[role]}
            onPick={(role) => keys.forEach((key) => onAnswer(key, { role }))}
          />
        )}
        {asksOrder && (
          <Pick
            label={text.dateOrder}
            value={dateOrder ?? null}
            choices={DATE_ORDERS}
            word={(order) => text.dateOrders[order]}
            onPick={(order) => onChange({ dateOrder: order })}
          />
        )}
        {unmarked.map((key) => (
          <Pick
            key={key}
            label={text.decimal}
            value={options.tables?.[key]?.decimal ?? null}
            choices={['.', ',']}
            word={(mark) => text.decimals[mark]}
            onPick={(decimal) => onAnswer(key, { decimal })}
          />
        ))}
        <Pick
          label={text.profileValues}
          value={values ?? 'factors'}
          choices={PROFILE_VALUES}
          word={(unit) => text.valueKinds[unit]}
          onPick={(unit) => onChange({ values: unit })}
        />
        {names.length > 0 && follower('load')}
        {names.length > 0 && buses.some(({ genKw }) => genKw) && follower('gen')}
      </div>
    </section>
  );
}
