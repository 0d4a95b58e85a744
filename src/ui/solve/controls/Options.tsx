import { lazy, useState } from 'react';
import type { ReactElement } from 'react';
import { DEFAULT_GAP } from '../../../core/run/options';
import { useWorkspace } from '../../../state/workspace';
import { plain } from '../../../words/common/numbers';
import { Boundary } from '../../kit/Boundary';
import { listOptions, takesGap, takesStart, useSettings } from './settings';
import { text } from '../text';

const OptionFields = lazy(async () => ({ default: (await import('./OptionFields')).OptionFields }));

/** Shows a field whose text was refused, if there is one: a run would silently use the value before it. */
export function revealRefusal(controls: HTMLElement | null): boolean {
  const refused = controls?.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (!refused) return false;
  refused.closest('details')?.setAttribute('open', '');
  refused.focus();
  return true;
}

/** Folded away, but the summary names whatever is in force. */
export function Options({ refusal }: { readonly refusal?: string }): ReactElement {
  const { method, start, maxSwitchings, gap, timeLimitSeconds, threads, best, within } = useSettings();
  const lock = useWorkspace((workspace) => workspace.locked);
  const limits = useWorkspace((workspace) => workspace.limits);
  const [opened, setOpened] = useState(false);
  const inForce = [
    text.rules({ lock, limits, maxSwitchings }),
    takesGap(method) && gap !== DEFAULT_GAP && text.gapOf(gap),
    timeLimitSeconds !== undefined && text.seconds(plain(timeLimitSeconds)),
    threads !== undefined && text.coresOf(threads),
    text.listed(listOptions({ method, best, within })),
    takesStart(method) && start === 'drawn' && text.fromDrawn,
  ].filter(Boolean);
  return (
    <>
      <details className="solve-options" onToggle={() => setOpened(true)}>
        <summary>
          {text.options} <b>{inForce.join(' · ')}</b>
        </summary>
        {opened && (
          <Boundary>
            <OptionFields />
          </Boundary>
        )}
      </details>
      {refusal && (
        <p className="error solve-refusal" role="alert">
          {refusal}
        </p>
      )}
    </>
  );
}
