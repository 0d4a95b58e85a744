import type { ReactElement } from 'react';
import { chooseCase, titleOf, useCases } from '../../state/cases';
import type { CaseEntry } from '../../state/cases';
import { hasEdits } from '../../state/kept';
import { isBusy } from '../../state/record/part';
import { useRecords } from '../../state/record/store';
import { useWorkspace } from '../../state/workspace';
import { language } from '../../words/common/locale';
import { aboutLabel } from '../kit/bundled';
import { FileButtons } from './FileButtons';
import { IconButton } from '../kit/Icon';
import { LanguagePicker } from './LanguagePicker';
import { showView, useLayout, VIEW_NAMES } from '../kit/layout';
import logo from './logo.svg';
import { Tabs } from './Tabs';
import { text } from './text';
import { chooseTheme, useTheme } from '../kit/theme';

function CaseOption({ entry }: { readonly entry: CaseEntry }): ReactElement {
  const label = useRecords(({ open, records }) => {
    const record = records.get(entry.key);
    const title = (record ? hasEdits(record) : entry.edited) ? text.edited(titleOf(entry)) : titleOf(entry);
    return record && entry.key !== open && isBusy(record) ? text.stillRunning(title) : title;
  });
  return <option value={entry.key}>{label}</option>;
}

/** Each bundled case is headed by what it is good for, which the closed list does not show. */
function groupsOf(entries: readonly CaseEntry[]): [string, CaseEntry[]][] {
  const groups = new Map<string, CaseEntry[]>();
  for (const entry of entries) {
    const label = entry.bundled ? (entry.goodFor?.[language()] ?? text.case) : text.ownCases;
    groups.set(label, [...(groups.get(label) ?? []), entry]);
  }
  return [...groups];
}

function CasePicker(): ReactElement {
  const { entries, current } = useCases();
  const open = useWorkspace(({ draft }) => draft.case);
  return (
    <select
      aria-label={text.case}
      title={aboutLabel(open.description)}
      value={current ?? ''}
      onChange={(event) => void chooseCase(event.target.value)}
    >
      {current === null && <option value="">{text.case}</option>}
      {groupsOf(entries).map(([label, group]) => (
        <optgroup key={label} label={label}>
          {group.map((entry) => (
            <CaseOption key={entry.key} entry={entry} />
          ))}
        </optgroup>
      ))}
    </select>
  );
}

function ThemeButton(): ReactElement {
  return useTheme() === 'dark' ? (
    <IconButton icon="sun" label={text.useLight} onClick={() => chooseTheme('light')} />
  ) : (
    <IconButton icon="moon" label={text.useDark} onClick={() => chooseTheme('dark')} />
  );
}

export function Header(): ReactElement {
  const view = useLayout((layout) => layout.view);
  return (
    <header className="shell-header">
      <h1>
        <img src={logo} alt="" width={26} height={26} />
        {text.product}
      </h1>
      <Tabs label={text.views} names={VIEW_NAMES} current={view} onChoose={showView} />
      <div className="shell-case">
        <CasePicker />
        <FileButtons />
      </div>
      <LanguagePicker />
      <ThemeButton />
    </header>
  );
}
