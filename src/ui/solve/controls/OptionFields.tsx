import type { ReactElement } from 'react';
import { DEFAULT_GAP, LIMIT_RULES, MOST_LISTED, MOST_THREADS } from '../../../core/run/options';
import { NO_SELECTION, select, setLimits, setLocked, useWorkspace } from '../../../state/workspace';
import { LimitFields } from '../../kit/LimitFields';
import { limitText } from '../../kit/limit-text';
import { Icon } from '../../kit/Icon';
import { NumberField } from '../../kit/NumberField';
import { Choice } from './Choice';
import { takesGap, takesList, takesStart, useSettings } from './settings';
import { text } from '../full-text';

const MOST_GAP_PERCENT = 50;
const MOST_WITHIN_PERCENT = 100;

function Locks(): ReactElement {
  const locked = useWorkspace((workspace) => workspace.locked);
  const selected = useWorkspace(({ selection }) => selection.branches);

  function lockSelected(): void {
    setLocked([...locked, ...selected]);
    select(NO_SELECTION);
  }

  return (
    <div className="solve-choice" role="group" aria-label={text.locks}>
      <span>{text.locks}</span>
      <div className="solve-locks">
        {locked.map((id) => (
          <button
            key={id}
            type="button"
            className="button small"
            aria-label={text.unlock(id)}
            onClick={() => setLocked(locked.filter((other) => other !== id))}
          >
            {id}
            <Icon name="close" />
          </button>
        ))}
        <button
          type="button"
          className="button small"
          disabled={selected.length === 0}
          onClick={lockSelected}
        >
          {text.lockSelected}
        </button>
        {locked.length > 1 && (
          <button type="button" className="button small quiet" onClick={() => setLocked([])}>
            {text.unlockAll}
          </button>
        )}
      </div>
    </div>
  );
}

function Numbers(): ReactElement {
  const { method, maxSwitchings, gap, timeLimitSeconds, threads } = useSettings();
  return (
    <div className="solve-numbers">
      <NumberField
        label={text.mostSwitchings}
        value={maxSwitchings}
        placeholder={text.any}
        min={0}
        integer
        onCommit={(value) => useSettings.setState({ maxSwitchings: value })}
        onClear={() => useSettings.setState({ maxSwitchings: undefined })}
      />
      {takesGap(method) && (
        <NumberField
          label={text.gap}
          unit="%"
          value={gap * 100}
          min={0}
          max={MOST_GAP_PERCENT}
          onCommit={(value) => useSettings.setState({ gap: value / 100 })}
          onClear={() => useSettings.setState({ gap: DEFAULT_GAP })}
        />
      )}
      <NumberField
        label={text.timeLimit}
        unit="s"
        value={timeLimitSeconds}
        placeholder={text.none}
        validate={(value) => (value > 0 ? null : text.positiveTime)}
        onCommit={(value) => useSettings.setState({ timeLimitSeconds: value })}
        onClear={() => useSettings.setState({ timeLimitSeconds: undefined })}
      />
      <NumberField
        label={text.cores}
        value={threads}
        placeholder={text.allCores}
        min={1}
        max={MOST_THREADS}
        integer
        onCommit={(value) => useSettings.setState({ threads: value })}
        onClear={() => useSettings.setState({ threads: undefined })}
      />
    </div>
  );
}

function ListFields(): ReactElement {
  const { best, within, objective } = useSettings();
  return (
    <>
      <div className="solve-pair">
        <NumberField
          label={text.listBest}
          value={best}
          placeholder={within === undefined ? text.noList : text.any}
          min={1}
          max={MOST_LISTED}
          integer
          onCommit={(value) => useSettings.setState({ best: value })}
          onClear={() => useSettings.setState({ best: undefined })}
        />
        <NumberField
          label={text.listWithin}
          unit="%"
          value={within === undefined ? undefined : within * 100}
          placeholder={best === undefined ? text.noList : text.any}
          min={0}
          max={MOST_WITHIN_PERCENT}
          onCommit={(value) => useSettings.setState({ within: value / 100 })}
          onClear={() => useSettings.setState({ within: undefined })}
        />
      </div>
      {objective === 'regret' && within !== undefined && <p className="solve-note">{text.withinRegret}</p>}
    </>
  );
}

export function OptionFields(): ReactElement {
  const { method, start } = useSettings();
  const limits = useWorkspace((workspace) => workspace.limits);
  return (
    <div>
      <Locks />
      <p className="solve-note">{text.lockHint}</p>
      <div className="solve-pair">
        <LimitFields labels={limitText.runLimits} />
      </div>
      <p className="solve-note">{limitText.limitsHint}</p>
      <Choice
        label={text.limitRule}
        values={LIMIT_RULES}
        words={text.limitRules}
        value={limits}
        onChoose={setLimits}
      />
      {limits === 'no-worse' && <p className="solve-note">{text.noWorseHint}</p>}
      <Numbers />
      {takesList(method) && <ListFields />}
      {takesStart(method) && (
        <Choice
          label={text.start}
          values={['today', 'drawn'] as const}
          words={{ today: text.startToday, drawn: text.startDrawn }}
          value={start}
          onChoose={(from) => useSettings.setState({ start: from })}
        />
      )}
    </div>
  );
}
