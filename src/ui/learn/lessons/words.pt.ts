import { fixed, kw, percent } from '../../../words/common/numbers';
import type { en } from './words.en';

export const pt: typeof en = {
  radial: [
    'Um só caminho até cada barra',
    'As redes de distribuição são construídas com malhas e operadas sem elas. Com um só caminho de uma fonte a cada barra, as correntes de falta são menores e a proteção é simples. Os ramos de reserva ficam abertos, à espera de uma falta ou de um arranjo melhor.',
    'Este alimentador começa com todas as chaves fechadas. Abra algumas e veja quando ele fica radial: sem malha e sem barra isolada.',
  ],
  choice: (tie) => [
    'O ponto de abertura define as perdas',
    `Fechar o ramo ${tie} forma uma malha, e abrir qualquer outra chave dela torna o alimentador radial de novo. Escolha uma para levar até ela o ponto de abertura.`,
    'As perdas de um ramo crescem com o quadrado da corrente, e por isso vale dividir a carga entre os dois lados. Linhas mais grossas levam mais; aponte uma barra ou um ramo para ver os valores.',
  ],
  hard: [
    'Por que é difícil',
    'Cada nova malha multiplica as opções. E as perdas não são uma simples soma sobre as chaves: uma manobra muda a corrente ao longo de dois caminhos, e cada topologia exige seu próprio fluxo de potência não linear.',
  ],
  growth: 'Topologias radiais por rede',
  growthHead: ['Rede', 'Ramos', 'Topologias radiais'],
  thisFeeder: (name) => `Este alimentador: ${name}`,
  plan: (open, exact) => [
    'Aprender com cada fluxo de potência',
    `Este é o panorama do alimentador: cada ponto mostra as perdas reais de uma topologia, e ${open} é a mais baixa${
      exact
        ? '. Só pudemos desenhá-lo testando todas.'
        : ' que uma busca local encontrou. Para ter certeza, teríamos de testar todas.'
    }`,
    'A decomposição de Benders testa poucas. Um mestre escolhe as chaves, e um escravo calcula o fluxo de potência. Dele sai um corte: um piso sob as perdas de todas as topologias. As marcas azuis são esse piso, ainda em zero.',
  ],

  master: (open, lowerKw) => [
    'O mestre propõe',
    'O mestre nada sabe de eletricidade. Tem uma variável x por ramo, 1 se fechado e 0 se aberto, regras que mantêm o alimentador radial, e α, sua estimativa das perdas.',
    `Ainda sem cortes, o menor α é ${kw(lowerKw)}: esse é o LI, o limite inferior. Todas as topologias parecem iguais, então partimos da que abre ${open}.`,
  ],
  slave: (lossKw) => [
    'O escravo avalia',
    `Com as chaves fixas, o fluxo de potência dá perdas de ${kw(lossKw)}. O ótimo não pode ser pior, logo esse é o LS, o limite superior.`,
    'Ele também dá preços. λ é o acréscimo de perdas causado por mais um kW de carga na barra, e μ, por mais um kvar.',
  ],
  prices: 'Preços por barra',
  pricesHead: ['Barra', 'λ (kW/kW)', 'μ (kW/kvar)'],
  cut: [
    'O corte é construído',
    'O corte, em kW, parte das perdas recém-calculadas. Cada termo limita o que a manobra de uma chave poderia mudar. Fechar um ramo entre uma barra barata e uma cara promete a maior economia.',
    'Nesta topologia todos os termos são nulos, e aqui o corte é exato.',
  ],
  limits: (open, lowerKw, upperKw, met, tied) => [
    'Os limites são comparados',
    `Agora o mestre estima cada topologia pelo valor do corte, ou por zero, se for maior. ${tied ? `Várias empatam no mínimo, e ele toma ${open}, embora qualquer delas sirva. Logo` : `O mínimo está em ${open}, logo`} o LI é ${kw(lowerKw)}, contra um LS de ${kw(upperKw)}.`,
    `O ótimo está entre os dois. ${met ? 'Essa topologia vai para o escravo, e será a última.' : 'Como não se encontraram, essa topologia vai para o escravo.'}`,
  ],
  proof: (count, bestKw, priced, topologies) => [
    'Repetir até que se encontrem',
    `Após ${count} iterações, o LI alcança o LS em ${kw(bestKw)}. Nenhuma topologia tem piso mais baixo, e essa é a prova.`,
    `Foi preciso avaliar ${priced} das ${fixed(topologies, 0)} topologias. Quanto mais forte o corte, menos avaliações.`,
  ],
  noProof: (count, lowerKw, bestKw) => [
    'Repetir até que se encontrem',
    `Paramos após ${count} iterações, com o LI em ${kw(lowerKw)} e o LS em ${kw(bestKw)}. O ótimo está entre eles, e nada mais está comprovado.`,
    'Este corte é válido, mas fraco: longe da sua própria topologia, diz pouco. Um alimentador deste porte pede um mais forte.',
  ],

  iteration: (number) => `Iteração ${number}`,
  published: (open) =>
    `A dissertação de Ferreira (2017) resolve este alimentador partindo das chaves ${open} abertas. Aqui o método roda de novo, ao vivo.`,
  borrowed: (open) =>
    `Aqui o método da dissertação de Ferreira (2017) roda ao vivo neste alimentador, partindo da topologia que abre ${open}.`,
  firstStep: (lowerKw, upperKw) => [
    `O escravo dá o LS, limite superior: ${kw(upperKw)}. O mestre não tem cortes, e o LI, limite inferior, é ${kw(lowerKw)}.`,
    'O corte, em kW sob o desenho, valora cada ramo pelos preços das barras e pela potência que ele levaria com todas as chaves fechadas.',
  ],
  skipped: (count) =>
    `Pulamos ${count === 1 ? 'uma iteração' : `${count} iterações`} do mesmo tipo. A tabela traz todas.`,
  expects: (open, lowerKw) =>
    `Com os cortes que tem, o mestre espera as menores perdas de ${open}: o LI é ${kw(lowerKw)}.`,
  corrected: (upperKw) =>
    `O escravo responde com um LS de ${kw(upperKw)}. O mestre foi otimista, e um novo corte o corrige nesta topologia.`,
  rises: (bestKw) =>
    `Neste método, o LS são as perdas de cada iteração, e por isso pode subir. A melhor até aqui ainda perde ${kw(bestKw)}.`,
  excluded: 'O escravo não acha aqui um fluxo de potência viável, e o mestre passa a excluir esta topologia.',
  standsIn: 'Esta topologia é inviável, e o LS é um valor substituto, não as suas perdas reais.',
  stops: (upperKw) => `O LS é ${kw(upperKw)}. O LI o alcançou, e o método para.`,
  afterwards: (priced, topologies, foundKw, bestKw, cutShort) => [
    'Estava certo?',
    `O método avaliou ${priced} de ${fixed(topologies, 0)} topologias${cutShort ? ' antes de ser interrompido' : ''} e ${
      foundKw === null ? 'não encontrou nenhuma viável' : `encontrou ${kw(foundKw)}`
    }. O ótimo comprovado é ${kw(bestKw)}.`,
    'A parada só prova algo se nenhuma estimativa passar do valor real, e este corte não garante isso.',
  ],

  promise: [
    'O que um corte promete',
    'Um corte válido nunca passa das perdas reais de uma topologia viável. É isso que permite ao mestre descartar uma topologia sem avaliá-la.',
    'Eis as melhores topologias de um alimentador. Os pontos são as perdas reais, e as marcas azuis, as estimativas do mestre, em zero enquanto não há cortes. Vamos rodar o método da dissertação e ver se alguma marca passa do seu ponto.',
  ],
  firstLie: (iteration, count) => [
    'A primeira mentira',
    `O corte da iteração ${iteration} leva a estimativa acima do valor real em ${count} das topologias mostradas. Cada uma é marcada com um triângulo.`,
    'Este corte supõe que um ramo levaria o mesmo que leva na rede malhada. É um bom palpite, mas não um limite. E, como cortes só elevam estimativas, nenhum corte posterior desfaz o dano.',
  ],
  noLie: (count) => [
    'Desta vez, nenhuma mentira',
    `Em ${count} iterações, nenhum corte leva uma estimativa acima do valor real nas topologias mostradas.`,
    'Foi sorte. Este corte supõe que um ramo levaria o mesmo que leva na rede malhada, o que é um bom palpite, mas não um limite. Com outras cargas, ele pode mentir.',
  ],
  outcomes: {
    found: 'Certo, mas sem prova',
    hidden: 'A melhor topologia fica escondida',
    barred: 'A melhor topologia é excluída',
    unreached: 'A melhor topologia não é alcançada',
  },
  ended: (count, met, foundKw) =>
    `Após ${count} iterações ${met ? 'os limites se encontram, e o método para' : 'a execução termina, sem que os limites se encontrem,'} ${
      foundKw === null ? 'sem topologia viável' : `com ${kw(foundKw)}`
    }.`,
  optimum: (open, lossKw) => `O ótimo comprovado é ${open}, com perdas reais de ${kw(lossKw)}.`,
  because: {
    found: () => 'O método o encontrou, mas com tais cortes não podia saber que nada é melhor.',
    hidden: (estimateKw) => `Mas o mestre acredita em ${kw(estimateKw)} e não tem motivo para testá-lo.`,
    barred: () =>
      'O mestre da dissertação mantém fechado todo ramo que sai de uma fonte e está fechado hoje, e por isso nunca pode propô-lo.',
    unreached: (estimateKw) => `O mestre o estima em ${kw(estimateKw)}, e não chegou a testá-lo.`,
  },
  honest: (count, bestKw, invalid, met) => [
    'Um corte que cumpre a promessa',
    'O método “benders” gera cortes para cada trecho do alimentador. As perdas de um trecho são convexas na potência que ele repassa, e por isso a tangente fica abaixo delas.',
    `No mesmo alimentador ele ${bestKw === null ? 'não acha nada viável' : `chega a ${kw(bestKw)}`} em ${count} iterações, ${invalid === 0 ? 'sem' : `com ${invalid}`} estimativas acima do valor real. ${
      met
        ? 'Quando limites válidos se encontram, a resposta está comprovada.'
        : 'Nós o interrompemos aí, antes que os limites se encontrassem.'
    }`,
  ],

  scenarios: 'Uma topologia, vários carregamentos',
  moves: 'A carga se desloca num alimentador ao longo do dia, mas as chaves não mudam.',
  made: (shift) =>
    `Criamos então mais dois cenários. No A, a primeira metade das barras com carga consome ${percent(shift, 0)} a mais, e o resto, ${percent(shift, 0)} a menos; no B, o contrário.`,
  table: (all) =>
    `A tabela traz as perdas, em cada cenário, ${all ? 'de todas as topologias' : 'de algumas topologias, entre elas a melhor de cada um'}, com uma estrela nas menores.`,
  robust:
    'A melhor para um cenário pode ir mal em outro. A topologia robusta é viável em todos, e é aquela cujo pior cenário tem as menores perdas.',
  losses: 'Perdas por topologia e cenário',
  open: 'Abertas',
  generation: [
    'Geração de colunas e restrições',
    'Com muitas topologias e cenários, ninguém consegue preencher a tabela inteira. O mestre começa então com um só cenário e acha a topologia de menor pior caso conhecido. Esse é o LI, um limite inferior, pois mais cenários só podem piorar.',
    'Um adversário acha, entre todos, o pior cenário dessa topologia. A menor dessas perdas até agora é o LS, um limite superior. O cenário entra no mestre com suas variáveis de fluxo (as colunas) e suas equações (as restrições).',
  ],
  rounds: 'Rodadas',
  roundsHead: ['Rodada', 'O mestre conhece', 'Abertas', 'Pior caso (kW)', 'LI (kW)', 'LS (kW)'],
  round: (number, known, open, lowerKw, worst, worstKw) => [
    `Rodada ${number}`,
    `Conhecendo ${known}, o mestre abre ${open}, e o LI é ${kw(lowerKw)}. O adversário responde com “${worst}”, em que essa topologia ${worstKw === null ? 'é inviável' : `perde ${kw(worstKw)}`}.`,
  ],
  roundGoesOn: (worst) => `O mestre não contava com “${worst}”, que entra na lista.`,
  roundsEnd: (upperKw, known, all) =>
    `O mestre já conhecia esse cenário, e os limites se encontram em ${kw(upperKw)}: a topologia robusta está comprovada. Ele precisou de ${known} dos ${all} cenários; num conjunto grande, a maioria nunca é o pior caso e nunca entra.`,
};
