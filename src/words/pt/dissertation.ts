import { fixed, kw } from '../common/numbers';
import { counted, listed } from '../common/phrases';
import type * as en from '../en/dissertation';

export const citation: string =
  'S. C. de A. Ferreira, Reconfiguração de Sistemas de Distribuição Através de Técnica de Decomposição e Otimização Robusta (dissertação de mestrado, UFJF, 2017)';

export const agreements: typeof en.agreements = {
  agrees: 'confere',
  tie: 'empata: mesmas perdas',
  'same-answer': 'mesma resposta',
  differs: 'difere',
  unpublished: 'não publicado',
  unfinished: 'inacabado',
};

export const part: typeof en.part = ({ kind, table }) => {
  const title = {
    optimum: 'Hoje e o ótimo',
    iterations: 'O método publicado, passo a passo',
    scenarios: 'Vários cenários',
    runs: 'Execuções do método publicado',
  }[kind];
  return table ? `${title} (Tabela ${table})` : title;
};

export const subject: typeof en.subject = (row, scenarios) => {
  if (row.kind === 'source')
    return row.branch ? `Potência da fonte no ramo ${row.branch}` : 'Potência da fonte';
  if (row.kind === 'iteration') return `Iteração ${row.iteration}`;
  if (row.kind === 'best') return `Melhor para ${row.scenario}`;
  return {
    today: 'Perdas hoje',
    least: 'Menores perdas',
    open: 'Ramos abertos',
    robust: 'Robusta: menor soma',
    run: `Para ${scenarios}`,
  }[row.kind];
};

export const opens = (list: string): string => `abre ${list}`;
export const iterations = (count: number): string => counted(count, 'iteração', 'iterações');
export const lower = (amount: string): string => `LI ${amount} (estimativa)`;
export const sumOf = (scenarios: string): string => `As perdas aparecem como ${scenarios} = sua soma.`;
export const proven: string = 'comprovado';
export const unproven: string = 'sem prova';

export const reasons: typeof en.reasons = {
  misprint: ({ publishedKw, liveKw, sourceKw, loadKw }) =>
    `Nossa cópia da dissertação traz ${kw(publishedKw)}. Mas a potência da fonte que ela mesma publica, ${kw(sourceKw)}, menos a carga de ${kw(loadKw)}, dá ${kw(liveKw)}, como calculado aqui. Inferimos um erro em um dígito, na impressão ou na nossa cópia.`,
  'unloaded-stretch': ({ branches, buses }) =>
    `Abrir qualquer um dos ramos ${listed(branches)} dá as mesmas perdas, pois as barras ${listed(buses)}, entre eles, não têm carga.`,
  iterations: ({ published, live }) =>
    `Foram ${fixed(live, 0)} iterações aqui e ${fixed(published, 0)} lá. Inferimos que as execuções seguiram caminhos diferentes: o caminho depende da primeira topologia, da tolerância de parada e de qual, entre respostas igualmente boas, o solver do mestre devolve.`,
  'missed-optimum': ({ liveKw, provenKw }) =>
    `Aqui ferreira parou em ${kw(liveKw)}, acima dos ${kw(provenKw)} comprovados: seu corte é uma estimativa e pode excluir o ótimo. Inferimos que a execução publicada encontrou o ótimo antes que um corte o escondesse.`,
  'other-machine': () =>
    'Os tempos publicados são de outro computador e de outro programa, por isso não são comparados.',
  'own-scenarios': () =>
    'A dissertação não conseguiu resolver este alimentador com vários cenários, e não traz nenhum. s1 e s2 são nossos, sorteados como ela sorteia os outros: cada carga 40% acima ou abaixo, por cara ou coroa.',
  'per-unit': ({ kv }) =>
    `As tabelas deste alimentador têm Ω e kW no cabeçalho. Inferimos que estão em pu na base de 100 MVA e em MW, e as convertemos a ${fixed(kv, 0)} kV.`,
  'branch-ends': ({ branch, from, to }) =>
    `Aqui o ramo ${branch} liga as barras ${from} e ${to}. Nossa cópia da tabela o traz de outro modo, o que inferimos ser um engano.`,
};
