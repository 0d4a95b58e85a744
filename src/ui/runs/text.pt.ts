import { fixed, percent } from '../../words/common/numbers';
import { measureOf } from '../solve/measure';
import { text as solve } from '../solve/full-text';
import type { Finding } from '../solve/findings';
import { en } from './text.en';

function answer({ run, optimumKw, excessKw }: Finding): string {
  if (excessKw === null) return 'Não encontrou topologia dentro dos limites.';
  const { amount } = measureOf(run.options);
  const share = optimumKw > 0 ? ` (${percent(excessKw / optimumKw, 2)})` : '';
  const loss = amount(run.result.objectiveKw);
  if (excessKw === 0) return `Chegou aos mesmos ${loss}, mas sem comprovar.`;
  if (excessKw < 0) return `Chegou a ${loss}, um valor menor, mas dentro do gap admitido pela prova.`;
  return `Parou em ${loss}, ou seja, ${amount(excessKw)}${share} acima da resposta comprovada.`;
}

export const pt: typeof en = {
  title: 'LI e LS de várias execuções',
  empty:
    'Cada execução de Otimizar neste caso é traçada aqui. Comparar métodos executa Benders, que comprova a resposta, e depois o método publicado de Ferreira, no mesmo problema.',
  name: en.name,
  chartFile: 'limites',
  tableFile: 'execuções',
  pictureTitle: 'LS (limite superior) contínuo; LI (inferior) tracejado, ou pontilhado se estimado',
  across: 'Eixo horizontal',
  axes: { iteration: 'Por iteração', round: 'Por rodada', seconds: 'Por tempo' },
  axisTitles: { iteration: 'Iteração', round: 'Rodada', seconds: 'Tempo (s)' },
  logarithmic: 'Escala log',
  logTitle: (title) => `${title}, escala log`,
  range: 'Faixa de perdas',
  ranges: { all: 'Faixa toda', near: '±10%', close: '±2%' },
  mixedAxis: 'Objetivo (kW, ou kWh com horas)',
  upperKey: 'LS (limite superior)',
  lowerKey: 'LI (limite inferior), comprovado',
  upper: 'LS',
  lower: 'LI, comprovado',
  lowerEstimate: 'LI, estimativa',
  optimum: (amount) => `Resposta comprovada, ${amount}`,

  findings: 'O que as execuções mostram',
  finding: (finding) =>
    finding.falseBoundKw === null
      ? answer(finding)
      : `${answer(finding)} Seu LI terminou em ${measureOf(finding.run.options).amount(finding.falseBoundKw)}, acima do ótimo, e portanto não era um limite válido.`,
  effort: ({ result: { rounds, seconds } }) =>
    rounds === undefined ? '' : ` Fez ${solve.rounds(rounds)} em ${solve.seconds(fixed(seconds, 2))}.`,
  zigzag: 'O LS de Ferreira é a perda de cada topologia testada, por isso sobe e desce.',
  mixed:
    'Estas execuções diferem em dados, cenários, objetivo, equipamentos, travas ou limite de manobras, por isso nem todas as perdas são comparáveis.',

  table: 'Resultados das execuções',
  run: 'Execução',
  draw: (id) => `Traçar a execução ${id}`,
  problem: 'Problema',
  status: 'Situação',
  claim: 'O que se afirma',
  objective: 'Objetivo',
  lastLower: 'Último LI',
  rounds: 'Rodadas',
  unit: 'Unidade',
  estimated: (value) => `${value} est.`,
  bound: 'Limite comprovado',
  gap: 'Gap',
  iterations: 'Iterações',
  time: 'Tempo (s)',
  open: 'Ramos abertos',
  actions: 'Ações',
  show: (id) => `Ver a execução ${id} no alimentador`,
};
