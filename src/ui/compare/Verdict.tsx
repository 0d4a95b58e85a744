import type { ReactElement, ReactNode } from 'react';
import type { Conclusion, Exposure } from '../../core/studies/compare/conclusion';
import type { Rules } from '../../core/studies/compare/table';
import { kw } from '../../words/common/numbers';
import { describeConclusion, describeOpen } from '../../words/study';
import type { Named } from './named';
import { Letter } from './parts';
import { text } from './text';

interface FigureProps {
  readonly name: string;
  readonly value: ReactNode;
  readonly note: string;
  readonly tone?: string;
}

function Figure({ name, value, note, tone }: FigureProps): ReactElement {
  return (
    <div className={tone}>
      <dt>{name}</dt>
      <dd>
        <strong>{value}</strong>
        {note}
      </dd>
    </div>
  );
}

function figureOf(exposure: Exposure | undefined, proven: boolean): Omit<FigureProps, 'name'> {
  if (!exposure) return { value: text.nothingMore, note: text.noneWorse };
  if (exposure.code === 'not-radial') return { value: text.notRadial, note: '', tone: 'bad' };
  if (exposure.code === 'excess')
    return { value: kw(exposure.kw), note: text.excessIn(exposure.share, exposure.scenario, proven) };
  const value = exposure.violation ? text.aBrokenLimit : text.noSolution;
  return { value, note: text.inScenario(exposure.scenario), tone: 'bad' };
}

interface VerdictProps {
  readonly conclusion: Conclusion;
  readonly named: readonly Named[];
  readonly rules: Rules;
  readonly stale: boolean;
}

/** Nothing is concluded of data that has changed. */
export function Verdict({ conclusion, named, rules, stale }: VerdictProps): ReactElement | null {
  if (stale) return null;
  const { proven } = conclusion;
  // Rows may open the same branches at different ends, so the conclusion's is found by its regret.
  const safest = named
    .filter(({ losses }) => losses.safe)
    .toSorted((a, b) => (a.losses.regretKw ?? 0) - (b.losses.regretKw ?? 0))
    .at(0);
  return (
    <>
      {(conclusion.code === 'free' || conclusion.code === 'trade-off') && (
        <dl className="compare-figures">
          <Figure
            name={text.safeChoice}
            value={<Letter letter={safest?.letter} />}
            note={`${text.open}: ${describeOpen(conclusion.open)}`}
          />
          <Figure
            name={text.pay}
            tone={proven ? 'good' : undefined}
            {...figureOf(conclusion.price, proven)}
          />
          <Figure
            name={text.risk}
            tone={conclusion.risk ? 'warn' : undefined}
            {...figureOf(conclusion.risk?.exposure, proven)}
          />
          <Figure name={text.todayRisk} {...figureOf(conclusion.today, proven)} />
        </dl>
      )}
      <p className="compare-conclusion" role="status" aria-label={text.conclusion}>
        {describeConclusion(conclusion, rules)}
      </p>
    </>
  );
}
