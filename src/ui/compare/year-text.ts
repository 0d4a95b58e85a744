import { localised } from '../../words/common/locale';

export const yearText = localised(
  {
    title: 'One topology for all the hours',
    lead: 'Does it pay to plan on every hour? This finds the best topology over all the case’s time steps, and those that are best for the peak, the sunniest hour and the mean alone. Each is then priced by the power flow of every step.',
    start: 'Run over the year',
    table: 'Topologies priced at every step',
    pricing: 'Solving every step…',
    stopped: 'Stopped before every step was solved.',
    resume: 'Solve every step',
    stale: 'These topologies were found on earlier data, and are priced on it.',
    search: 'Its own search',
    columns: [
      'Energy lost (kWh)',
      'More than the first (kWh)',
      'In breach',
      'Worst loss (kW)',
      'Lowest voltage (pu)',
    ],
    notRadial: 'not radial',
    file: 'year comparison',
  },
  {
    title: 'Uma topologia para todas as horas',
    lead: 'Vale a pena planejar com todas as horas? Este estudo encontra a melhor topologia em todos os passos do caso, e as melhores só para a ponta, a hora de mais sol e a média. Cada uma é então avaliada pelo fluxo de potência de cada passo.',
    start: 'Executar no ano',
    table: 'Topologias avaliadas em cada passo',
    pricing: 'Calculando cada passo…',
    stopped: 'Interrompido antes de calcular todos os passos.',
    resume: 'Calcular cada passo',
    stale: 'Estas topologias foram encontradas com dados anteriores, e são avaliadas com eles.',
    search: 'Sua própria busca',
    columns: [
      'Energia perdida (kWh)',
      'A mais que a primeira (kWh)',
      'Em violação',
      'Pior perda (kW)',
      'Menor tensão (pu)',
    ],
    notRadial: 'não radial',
    file: 'comparação no ano',
  },
);
