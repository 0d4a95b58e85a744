import type { ChangeEvent, ReactElement } from 'react';
import { blankCase } from '../../core/edit/blank';
import { addCase, useCases } from '../../state/cases';
import { IconButton } from '../kit/Icon';
import { FILE_INPUT, offerFiles } from '../kit/intake';
import { showDialog, useLayout } from '../kit/layout';
import { text } from './text';

function startFeeder(): void {
  addCase(blankCase(text.newName));
  useLayout.setState({ view: 'feeder', dock: 'edit' });
}

function onPick({ target }: ChangeEvent<HTMLInputElement>): void {
  offerFiles([...(target.files ?? [])]);
  // Else the same file, once mended, could not be picked again.
  target.value = '';
}

export function FileButtons(): ReactElement {
  const entry = useCases(({ entries, current }) => entries.find(({ key }) => key === current));
  return (
    <>
      <IconButton
        icon={entry?.bundled === false ? 'bin' : 'reset'}
        label={entry?.bundled === false ? text.removeCase : text.resetCase}
        disabled={!entry}
        onClick={() => showDialog('discard')}
      />
      <button
        type="button"
        className="button"
        aria-label={text.newFeeder}
        title={text.newFeeder}
        onClick={startFeeder}
      >
        {text.new}
      </button>
      <button type="button" className="button" title={text.openHint} onClick={() => showDialog('open')}>
        {text.open}
      </button>
      <button
        type="button"
        className="button"
        title={text.saveHint}
        disabled={!entry}
        onClick={() => showDialog('save')}
      >
        {text.save}
      </button>
      <input id={FILE_INPUT} type="file" multiple hidden onChange={onPick} />
    </>
  );
}
