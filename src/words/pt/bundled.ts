/** The credits and descriptions of the bundled cases, by their English text. */
export const BUNDLED_SENTENCES: ReadonlyMap<string, string> = new Map([
  ['Made up for Openpoint.', 'Criados para o Openpoint.'],
  [
    'Civanlar et al. (1988), as tabulated in Ferreira (2017).',
    'Civanlar et al. (1988), conforme as tabelas de Ferreira (2017).',
  ],
  [
    'Baran and Wu (1989), as tabulated in Ferreira (2017).',
    'Baran e Wu (1989), conforme as tabelas de Ferreira (2017).',
  ],
  [
    'Baran and Wu (1989), as tabulated in Ferreira (2017). The scenarios were drawn for Openpoint.',
    'Baran e Wu (1989), conforme as tabelas de Ferreira (2017). Os cenários foram sorteados para o Openpoint.',
  ],
  [
    'Baran and Wu (1989), as tabulated in Ferreira (2017). The hourly scenarios were made up for Openpoint.',
    'Baran e Wu (1989), conforme as tabelas de Ferreira (2017). Os cenários horários foram criados para o Openpoint.',
  ],
  [
    'One loop, small enough to follow by hand. The best switch for day and night together is best for neither alone.',
    'Uma só malha, pequena o bastante para acompanhar à mão. A melhor chave para o dia e a noite juntos não é a melhor para nenhum dos dois.',
  ],
  [
    'Three feeders and three ties at 23 kV. Its three substations are merged into bus 1, which leaves 14 buses.',
    'Três alimentadores e três interligações em 23 kV. As três subestações estão reunidas na barra 1, o que deixa 14 barras.',
  ],
  [
    'A 12.66 kV feeder with five ties, fed from bus 33, and two published load scenarios.',
    'Um alimentador de 12,66 kV com cinco interligações, suprido pela barra 33, e dois cenários de carga publicados.',
  ],
  [
    'A 12.66 kV feeder with five ties. In s1 and s2 each load is 40% higher or lower, at random.',
    'Um alimentador de 12,66 kV com cinco interligações. Em s1 e s2, cada carga é 40% maior ou menor, por sorteio.',
  ],
  [
    'The 33-bus feeder with a scenario of load and generation for each hour, h00 to h23.',
    'O alimentador de 33 barras com um cenário de carga e geração para cada hora, de h00 a h23.',
  ],
  [
    "Three 13.8 kV feeders with four ties, laterals of one phase and a regulator. With its phases balanced away, the state that looks best loses more than today's.",
    'Três alimentadores de 13,8 kV com quatro interligações, ramais monofásicos e um regulador. Com as fases equilibradas, o estado que parece o melhor perde mais que o atual.',
  ],
  [
    'Allan, Billinton, Sjarief, Goel and So (1991). The impedances, and the places of the two ties, were made up for Openpoint.',
    'Allan, Billinton, Sjarief, Goel e So (1991). As impedâncias e as posições das duas interligações foram criadas para o Openpoint.',
  ],
  [
    'Bus 2 of the Roy Billinton Test System: four 11 kV feeders of overhead lines at average load, with fuses, two ties, failure rates and customers.',
    'A barra 2 do Roy Billinton Test System: quatro alimentadores aéreos de 11 kV em carga média, com fusíveis, duas interligações, taxas de falha e consumidores.',
  ],
  [
    'A made-up 11 kV town with two substations, six feeders, three solar plants, a spare cable and an hourly year. Its map lies in the open South Atlantic, where there is no land.',
    'Uma cidade fictícia em 11 kV, com duas subestações, seis alimentadores, três usinas solares, um cabo de reserva e um ano hora a hora. Seu mapa fica em pleno Atlântico Sul, onde não há terra.',
  ],
]);

/** The bundled scenarios whose names are words. */
export const BUNDLED_SCENARIOS: ReadonlyMap<string, string> = new Map([
  ['day', 'dia'],
  ['night', 'noite'],
  ['evening', 'ponta da noite'],
  ['noon', 'meio-dia'],
]);
