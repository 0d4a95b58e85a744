import { aboutLabel } from '../../kit/bundled';
import type { en } from './text.en';

const count = (n: number, one: string, many: string = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

export const pt: typeof en = {
  parts: 'Formas de aprender',
  presenter: 'Modo apresentação',
  tabs: {
    lessons: 'Lições',
    step: 'Passo a passo',
    cuts: 'Três cortes',
    game: 'Seja o mestre',
    dissertation: 'Dissertação',
  },
  setup: {
    view: 'Mostrar',
    views: { textbook: 'Laço didático', tree: 'Busca real' },
    cannotTeach: (name) => `O caso aberto (${name}) não pode ser ensinado`,
    case: 'Caso estudado',
    openCase: (name) => `O caso aberto (${name})`,
    method: 'Método',
    methods: {
      classic: 'clássico: válido, mas fraco',
      ferreira: 'ferreira: incisivo, mas estimado',
      benders: 'benders: válido e forte',
    },
    scenarios: (most) => `Cenários, somados (até ${most})`,
    start: 'Começar com estes abertos',
    today: (open) => `hoje: ${open}`,
    cuts: 'Cortes por iteração',
    oneCut: 'Um para todos os cenários',
    cutEach: 'Um para cada cenário',
    setScenarios: (names) => `Cargas: ${names}.`,
    setLimit: (limit) => `A tensão mínima foi fixada em ${limit}.`,
    dropLimit: (limit) => `Retirar o limite de ${limit} da lição`,
    textbook: 'Otimizar usa os mesmos cortes dentro de uma só árvore, que a Busca real mostra.',
  },
  working: 'Calculando as iterações…',
  nothing: 'Não há iteração a mostrar: o mestre não encontrou nenhuma topologia.',
  stopWork: 'Parar o cálculo',
  failed: {
    title: 'Não é possível mostrar o passo a passo.',
  },
  loop: 'O laço de Benders',
  phases: {
    master: 'Mestre propõe',
    slave: 'Escravo avalia',
    cut: 'Gera-se o corte',
    limits: 'Limites iguais?',
  },
  stop: 'Fim',
  move: { first: 'Primeiro passo', back: 'Passo anterior', next: 'Próximo passo', last: 'Último passo' },
  leap: 'Shift para uma iteração',
  play: 'Reproduzir',
  pause: 'Pausar',
  step: 'Passo',
  opened: 'Por dentro deste passo',
  iteration: (n) => `Iteração ${n}`,
  place: (n, of, more) => `Iteração ${n} de ${of}${more ? '…' : ''}`,
  lower: 'LI, limite inferior',
  lowerEstimate: 'LI, limite inferior (estimativa)',
  upper: 'LS, limite superior',
  noUpperYet: 'ainda não há',
  picture: 'Figura exibida',
  pictures: { feeder: 'Alimentador', landscape: 'Panorama' },
  credit: (credit) => `Dados do caso estudado: ${aboutLabel(credit)}`,
  none: 'nenhum',
  scenarioShown: 'Cenário em detalhe',
  section: (n, a, b) => `Trecho ${n} (da barra ${a} à ${b})`,
  openAt: (branch) => `aberto em ${branch}`,
  feeds: (a, b) => `alimenta ${a} → ${b}`,
  says: {
    start: (open, lower) =>
      `O mestre ainda não tem cortes, e só pode afirmar LI = ${lower}. Começamos com estes ramos abertos: ${open}.`,
    picked: (open, own, lower) =>
      `Abrimos ${open}, em vez da escolha do mestre, ${own}. O valor dele é LI = ${lower}.`,
    proposes: (n, open) =>
      `Com os cortes de ${count(n, 'iteração', 'iterações')}, o mestre propõe abrir ${open}.`,
    bound: (lower) => `Nenhuma topologia viável pode ter perdas menores que LI = ${lower}.`,
    guess: (lower) => `Ele espera LI = ${lower}, o que é uma estimativa, sem garantia.`,
    unsolved: (open) =>
      `Abrindo ${open}, o método de Newton não encontra solução para o fluxo de potência, e a topologia fica sem avaliação.`,
    prices: (open, steps, loss, scenarios) =>
      `Abrindo ${open}, o escravo resolve o fluxo de potência em ${count(steps, 'passo')} de Newton: as perdas reais são de ${loss}${scenarios > 1 ? `, na soma de ${scenarios} cenários` : ''}.`,
    keeps: 'Todos os limites operativos são respeitados.',
    breaks: (what) => `A topologia é inviável: ${what}.`,
    noCut: 'Não é preciso outro corte: o valor do mestre já alcançou o limite superior.',
    otherRows: (rows) =>
      `Aqui nenhum trecho alimenta uma junção, e não há tangente a desenhar. O mestre ganha ${count(rows, 'restrição', 'restrições')} sobre pontas e tensões.`,
    excludes: (open) =>
      `Esta topologia é excluída: daqui em diante, ao menos um dos ramos ${open} deve fechar.`,
    tangents: (n, rows) =>
      `Os trechos que alimentam junções dão ${count(n, 'tangente')} sob suas curvas de perdas. Com os cortes de perdas reativas, tensões e pontas, o mestre ganha ${count(rows, 'restrição', 'restrições')}.`,
    cutEach: (n) =>
      `O mestre ganha ${n} cortes, um por cenário. Nesta topologia, cada um vale as perdas do seu cenário.`,
    cut: (loss) => `O novo corte diz ao mestre que esta topologia perde ${loss}.`,
    standIn: (loss) => `Esta topologia é inviável, por isso o corte usa perdas substitutas de ${loss}.`,
    steepest: (branch, closed, by) =>
      `A maior queda do corte, de ${by}, vem de ${closed ? 'abrir' : 'fechar'} o ramo ${branch}.`,
    apart: (lower, upper, gap) =>
      `LI = ${lower} e LS = ${upper} ainda diferem em ${gap}, então voltamos ao mestre.`,
    noUpper: (lower) => `LI = ${lower}, mas ainda não há limite superior, então voltamos ao mestre.`,
    metTooSoon: (lower, upper) => `LI = ${lower} alcançou LS = ${upper}, mas o método não pode parar aqui.`,
    stops: (lower, upper) => `Com LI = ${lower} e LS = ${upper}, o método termina.`,
    best: (open, loss) => `A melhor topologia encontrada abre ${open} e perde ${loss}.`,
    noneFeasible: 'Nenhuma topologia viável foi encontrada.',
    proven: 'É o ótimo comprovado.',
    unproven: 'Isso não é uma prova: pode haver outra melhor.',
    exhausted: 'O mestre não tem mais topologias a propor.',
    cutShort: 'O registro termina aqui, antes de os limites se encontrarem.',
  },
  master: {
    title: 'O mestre',
    download: 'Baixar arquivo LP',
    symbols: 'x vale 1 para um ramo fechado e 0 para um aberto. α são as perdas que o mestre espera, em kW.',
    cycles: (n) => `Toda malha tem um ramo aberto${n > 1 ? ` (${n} malhas; aponte para ver)` : ''}`,
    cycle: (branches) => `Malha: ao menos um dos ramos ${branches} fica aberto`,
    count: 'Ficam fechados ramos suficientes para alimentar todas as barras',
    always: 'Sempre fechados:',
    fixed: (branches) => `Sempre fechados: ${branches}`,
    modeSymbols:
      'Um trecho S liga duas junções, e y vale 1 para o modo m em que ele está. P é a potência que ele entrega, p uma carga, Lp suas perdas e w o quadrado da tensão de envio. O balanço de Q é como o de P. O arquivo LP traz todas as restrições.',
    oneMode: 'Um modo por trecho',
    oneFeed: 'Uma alimentação por junção',
    balance: 'Balanço de potência',
    shares: 'Tensão na faixa',
    sections: (n) => `Os trechos e seus modos${n > 1 ? ' (aponte para ver)' : ''}`,
    ofModes: (n) => `entre ${count(n, 'modo')}`,
    cuts: 'Os cortes até aqui',
    noCuts: 'Nenhum ainda.',
    binding: 'Um corte está ativo quando a solução do mestre o satisfaz com igualdade.',
    binds: 'ativo',
    slack: 'com folga',
    worth: (value) => `${value} na solução do mestre`,
    rows: (n) => count(n, 'restrição', 'restrições'),
  },
  slave: {
    title: 'O escravo',
    result: (loss, lowest, bus) => `As perdas são W = ${loss}. A menor tensão é ${lowest}, na barra ${bus}.`,
    unsolved: 'O método de Newton não converge, por isso não há perdas nem multiplicadores.',
    newton: 'O resíduo de Newton',
    residual: 'O maior erro nas equações, em escala logarítmica.',
    step: (k) => (k === 0 ? 'Início' : `Passo ${k}`),
    prices: 'Os multiplicadores',
    colourBy: 'Colorir as barras por',
    unit: { lambda: 'λ (kW/kW)', mu: 'μ (kW/kvar)' },
    price: {
      lambda: (bus, price) =>
        `λ é o preço de mais um kW de carga, pago em perdas. É máximo na barra ${bus}, onde um kW a mais acrescenta ${price} de perdas. Em uma fonte, vale 0.`,
      mu: (bus, price) =>
        `μ é o preço de mais um kvar de carga, pago em perdas. É máximo na barra ${bus}, onde um kvar a mais acrescenta ${price} de perdas. Em uma fonte, vale 0.`,
    },
    bus: 'Barra',
  },
  cut: {
    title: 'O corte',
    valid: 'válido: nunca supera o real',
    estimate: 'estimativa: pode superar o real',
    exclusion:
      'Uma exclusão nada diz sobre as perdas. Apenas impede o mestre de propor esta topologia de novo.',
    howTo: (hidden) =>
      `Em kW. Clique em um termo, ou em um ramo do diagrama, para ver a conta.${hidden > 0 ? ` Não aparece${hidden > 1 ? 'm' : ''} ${count(hidden, 'termo')} de 0,00.` : ''}`,
    coefficient: (branch, value) => `Coeficiente do ramo ${branch}: ${value}`,
    forms: {
      ferreira:
        'Os preços λ e μ são os desta topologia radial. Os fluxos P (kW) e Q (kvar), que saem de cada extremidade, são os da rede com todos os ramos fechados. Essa mistura faz do corte apenas uma estimativa.',
      closed:
        'Abrir este ramo libera as tensões de suas extremidades. ν é o preço do quadrado da tensão, em kW/pu², com o ramo (e) e a jusante dele; lo e hi são a faixa do quadrado de cada tensão.',
      open: 'O máximo que se poderia poupar fechando este ramo, ao levar potência da extremidade barata para a cara. r e x são sua impedância e hi o maior quadrado da tensão, em pu; 1000 converte pu em kW.',
    },
    noWorking: 'Este ramo não pode ser manobrado, por isso não entra no corte.',
    summed: 'O coeficiente é a soma sobre os cenários.',
    sections: 'Trechos',
    modes: 'Modos:',
    stubs:
      'Este trecho não tem tangente em P neste passo. Um trecho aberto nada entrega, e o corte das perdas de suas pontas depende só da tensão.',
    curve: 'A curva de perdas do trecho, com suas tangentes por baixo',
    delivered: 'P entregue (kW)',
    sectionLoss: 'Perdas do trecho Lp (kW)',
    trueLoss: 'Perdas reais',
    tangent: 'Esta tangente',
    earlier: 'Tangentes anteriores',
    touches: (p, q, v) =>
      `Ela toca a curva no ponto de operação real, P = ${p}; Q = ${q} kvar; w = ${v} pu²; y = 1:`,
    mended: 'Esta tangente falhou no teste de sinais, por isso o mestre não a recebeu nesta forma.',
  },
  limits: {
    title: 'Os limites',
    proven:
      'LI é o valor do mestre e nunca cai. LS são as menores perdas viáveis até aqui. O ótimo está entre os dois.',
    estimate:
      'LI é o valor do mestre, uma estimativa que pode passar do ótimo. LS são as perdas desta iteração, e pode subir.',
    chart: 'LI e LS por iteração',
    columns: ['Iteração', 'Abertos', 'Perdas (kW)', 'LI (kW)', 'LS (kW)'],
    infeasible: 'inviável',
  },
  legend: {
    name: 'Legenda',
    open: (open) => `Abertos: ${open}`,
    coefficients: 'Maiores coeficientes, em kW. Manobrar um ramo faz o corte',
    broken: 'Limite violado',
    falls: 'cair',
    rises: 'subir',
    sections: 'Uma cor para cada trecho',
    slopes: 'Números: a inclinação em P, em kW/kW',
  },
};
