import { withEnds } from '../../core/model/state';
import type { Topology } from '../../core/model/case';
import type { Origin } from '../../core/studies/compare/compare';
import type { Conclusion, Excess, Exposure } from '../../core/studies/compare/conclusion';
import { TIE_KW } from '../../core/studies/compare/table';
import { fixed, kw, percent } from '../common/numbers';
import type { RulePhrases } from '../common/phrases';
import { shown } from '../common/scenario-names';
import { describeViolation } from './results';

const NAMES = {
  sum: 'Robusta: menor soma',
  worst: 'Robusta: menor pior caso',
  regret: 'Robusta: menor arrependimento',
  today: 'Atual',
};

export function describeOrigin(origin: Origin): string {
  if (origin.kind === 'single') return `Melhor para ${shown(origin.scenario)}`;
  return origin.kind === 'pinned' ? origin.name : NAMES[origin.kind];
}

export function describeOpen(open: Topology): string {
  return open.join(', ') || 'nenhuma';
}

function amount({ kw: excess, share }: Excess): string {
  return share === null ? kw(excess) : `${kw(excess)} (${percent(share)})`;
}

/** A predicate, to follow the name of a topology. */
function fares(exposure: Exposure, proven: boolean): string {
  if (exposure.code === 'not-radial') return 'não é radial';
  if (exposure.code === 'excess')
    return exposure.kw <= TIE_KW
      ? `já é ${proven ? 'igualmente boa' : 'tão boa quanto a melhor encontrada'}`
      : `perde ${amount(exposure)} a mais que a melhor em ${shown(exposure.scenario)}`;
  const { scenario, count, violation } = exposure;
  const others = count > 1 ? `, e falha em mais ${fixed(count - 1, 0)}` : '';
  return violation
    ? `viola um limite em ${shown(scenario)} (${describeViolation(violation)})${others}`
    : `não tem solução de fluxo de potência em ${shown(scenario)}${others}`;
}

export function describeConclusion(conclusion: Conclusion, { rules, narrowing, under }: RulePhrases): string {
  if (conclusion.code === 'unfinished')
    return `A comparação está incompleta, por isso não tem conclusão nem arrependimentos: ${fixed(conclusion.done, 0)} de ${fixed(conclusion.total, 0)} execuções chegaram ao fim. Execute-a de novo, até o fim.`;
  const { scenarioCount, proven } = conclusion;
  const all =
    scenarioCount === 1
      ? 'no único cenário'
      : scenarioCount === 2
        ? 'nos dois cenários'
        : `em todos os ${fixed(scenarioCount, 0)} cenários`;
  if (conclusion.code === 'none-safe')
    return proven
      ? `${under(`nenhuma topologia radial respeita os limites ${all}`)} ${narrowing}`.trimEnd()
      : `Nenhuma destas topologias é radial e respeita os limites ${all}, mas nada comprova que não exista outra.`;
  const { code, open, price, risk, today } = conclusion;
  const subject = open.length > 0 ? `Abrir ${describeOpen(withEnds(conclusion))}` : 'Fechar todos os ramos';
  const cost =
    code === 'free'
      ? `tem as menores perdas dentro deles${scenarioCount > 1 ? ' em cada um, então a segurança não custa nada' : ''}`
      : `custa no máximo ${amount(price)} a mais que a melhor ${proven ? 'do' : 'encontrada para o'} próprio cenário, em ${shown(price.scenario)}`;
  return [
    `${subject} respeita os limites ${all} e ${cost}.`,
    risk?.origin.kind === 'single' &&
      `Sem isso, a topologia escolhida só para ${shown(risk.origin.scenario)} ${fares(risk.exposure, proven)}.`,
    `A topologia atual ${fares(today, proven)}.`,
    rules && `Isso vale com ${rules}.`,
    !proven &&
      'Isso só vale entre as topologias listadas; não está comprovado para todas, e uma melhor aumentaria cada excesso.',
  ]
    .filter(Boolean)
    .join(' ');
}
