import { fixed, kw } from '../../../words/common/numbers';
import type { en } from './words.en';

export const pt: typeof en = {
  radial: [
    'Um só caminho até cada barra',
    'As redes de distribuição são construídas com malhas e operadas sem elas. Com um só caminho da fonte a cada barra, as correntes de falta são menores e a proteção é simples. Os ramos de reserva ficam abertos, à espera de uma falta ou de um arranjo melhor.',
    'Este anel começa com todas as chaves fechadas. Abra algumas e veja quando ele fica radial: sem malha e sem barra isolada.',
  ],
  howMany: (count) => ({
    ask: 'Quantas topologias radiais tem este anel?',
    hint: 'Abra um ramo, depois dois. Em quais casos aparece “Radial”?',
    why: `Exatamente um ramo deve ficar aberto, e qualquer um serve: ${count} maneiras.`,
  }),
  choice: [
    'O ponto de abertura define as perdas',
    'As perdas de um ramo crescem com o quadrado da corrente. Hoje toda a carga é atendida por um só lado do anel, e o primeiro ramo leva tudo. Linhas mais grossas levam mais; aponte uma barra ou um ramo para ver os valores.',
  ],
  whichOpen: (lossKw) => ({
    ask: 'Que ramo você abriria para ter as menores perdas?',
    hint: 'Divida a carga entre os dois lados do anel.',
    why: `As perdas caem para ${kw(lossKw)}, sem nenhuma obra.`,
  }),
  hard: [
    'Por que é difícil',
    'Cada nova malha multiplica as opções. E as perdas não são uma simples soma sobre as chaves: uma manobra muda a corrente ao longo de dois caminhos, e cada topologia exige seu próprio fluxo de potência não linear.',
  ],
  growth: 'Topologias radiais por rede',
  growthHead: ['Rede', 'Ramos', 'Topologias radiais'],
  howLong: (name, rate, minutes) => ({
    ask: `A ${rate} fluxos de potência por segundo, quantos minutos levaria testar todas as topologias de “${name}”?`,
    hint: 'Divida o total pela taxa, e depois por 60.',
    why: `Cerca de ${fixed(minutes, 0)} minutos, para um só carregamento de um alimentador pequeno.`,
  }),
  plan: (open) => [
    'Aprender com cada fluxo de potência',
    `Este é o panorama do anel: cada ponto mostra as perdas reais de uma topologia, e ${open} é a mais baixa. Só pudemos desenhá-lo testando todas.`,
    'A decomposição de Benders testa poucas. Um mestre escolhe as chaves, e um escravo calcula o fluxo de potência. Dele sai um corte: um piso sob as perdas de todas as topologias. As marcas azuis são esse piso, ainda em zero. A próxima lição o eleva.',
  ],

  master: (open, lowerKw) => [
    'O mestre propõe',
    'O mestre nada sabe de eletricidade. Tem uma variável x por ramo, 1 se fechado e 0 se aberto, uma regra que mantém o anel radial, e α, sua estimativa das perdas.',
    `Ainda sem cortes, o menor α é ${kw(lowerKw)}: esse é o LI, o limite inferior. Todas as topologias parecem iguais, então partimos da atual, que abre ${open}.`,
  ],
  slave: (lossKw) => [
    'O escravo avalia',
    `Com as chaves fixas, o fluxo de potência dá perdas de ${kw(lossKw)}. O ótimo não pode ser pior, logo esse é o LS, o limite superior.`,
    'Ele também dá preços. λ é o acréscimo de perdas causado por mais um kW de carga na barra, e μ, por mais um kvar.',
  ],
  prices: 'Preços por barra',
  pricesHead: ['Barra', 'λ (kW/kW)', 'μ (kW/kvar)'],
  dearest: (lambda) => ({
    ask: 'Em que barra um kW a mais custa mais caro?',
    hint: 'Compare os valores de λ, ou siga a potência até o fim do caminho.',
    why: `É a mais distante da fonte, e cada kW ali acrescenta ${kw(lambda, 4)} de perdas.`,
  }),
  cut: [
    'O corte é construído',
    'O corte, em kW, parte das perdas recém-calculadas. Cada termo limita o que a manobra de uma chave poderia mudar. Fechar um ramo entre uma barra barata e uma cara promete a maior economia.',
    'Na topologia atual todos os termos são nulos, e ali o corte é exato.',
  ],
  cutAt: (open, cutKw, lossKw) => ({
    ask: `Quanto vale o lado direito do corte abrindo apenas ${open}?`,
    hint: 'Faça x = 0 nesse ramo e x = 1 nos demais. Sobram dois termos além da constante; o resultado pode ser negativo.',
    why: `O corte dá ${kw(cutKw)}, e as perdas reais são ${kw(lossKw)}. É um piso, embora baixo.`,
  }),
  limits: (open, lowerKw, upperKw) => [
    'Os limites são comparados',
    `Agora o mestre estima cada topologia pelo valor do corte, ou por zero, se for maior. O mínimo está em ${open}, logo o LI é ${kw(lowerKw)}, contra um LS de ${kw(upperKw)}.`,
    'O ótimo está entre os dois. Como não se encontraram, essa topologia vai para o escravo.',
  ],
  proof: (count, topologies, bestKw) => [
    'Repetir até que se encontrem',
    `Após ${count} iterações, o LI alcança o LS em ${kw(bestKw)}. Nenhuma topologia tem piso mais baixo, e essa é a prova.`,
    `Com apenas ${topologies} topologias havia pouco trabalho a poupar. A próxima lição tem mais.`,
  ],

  iteration: (number) => `Iteração ${number}`,
  firstStep: (open, lowerKw, upperKw) => [
    `A dissertação de Ferreira (2017) resolve este alimentador partindo das chaves ${open} abertas. Aqui o método roda de novo, ao vivo.`,
    `O escravo dá o LS, limite superior: ${kw(upperKw)}. O mestre não tem cortes, e o LI, limite inferior, é ${kw(lowerKw)}.`,
    'O corte, em kW sob o desenho, valora cada ramo pelos preços das barras e pela potência que ele levaria com todas as chaves fechadas.',
  ],
  middleStep: (open, lowerKw, upperKw) => [
    `Com os cortes que tem, o mestre espera as menores perdas de ${open}: o LI é ${kw(lowerKw)}.`,
    `O escravo responde com um LS de ${kw(upperKw)}. O mestre foi otimista, e um novo corte o corrige nesta topologia.`,
  ],
  lastStep: (open, lowerKw, upperKw) => [
    `O mestre propõe ${open} outra vez, e agora conhece suas perdas. O LI é ${kw(lowerKw)} e o LS é ${kw(upperKw)}: eles se encontram, e o método para.`,
  ],
  gap: (gapKw) => ({
    ask: 'Se os cortes estiverem certos, quanto outra topologia ainda poderia economizar, no máximo?',
    hint: 'Nada fica abaixo do LI, e o LS já está garantido.',
    why: `LS − LI = ${kw(gapKw)}. É por essa diferença que falta mais uma iteração.`,
  }),
  afterwards: (priced, topologies, foundKw, bestKw) => [
    'Estava certo?',
    `O método avaliou ${priced} de ${topologies} topologias e encontrou ${kw(foundKw)}. Testar todas dá ${kw(bestKw)}.`,
    'Mas a parada só prova algo se nenhuma estimativa passar do valor real, e este corte não garante isso. A próxima lição mostra o que pode acontecer.',
  ],

  promise: [
    'O que um corte promete',
    'Um corte válido nunca passa das perdas reais de uma topologia viável. É isso que permite ao mestre descartar uma topologia sem avaliá-la.',
    'Eis o método da dissertação num alimentador maior. Os pontos são as perdas reais, e as marcas azuis, as estimativas do mestre. Até aqui, nenhuma é alta demais.',
  ],
  firstLie: (iteration, count) => [
    'A primeira mentira',
    `O corte da iteração ${iteration} leva a estimativa acima do valor real em ${count} das topologias mostradas. Cada uma é marcada com um triângulo.`,
    'Este corte supõe que um ramo levaria o mesmo que leva na rede malhada. É um bom palpite, mas não um limite. E, como cortes só elevam estimativas, nenhum corte posterior desfaz o dano.',
  ],
  hidden: (count, foundKw, open, lossKw, estimateKw) => [
    'A melhor topologia fica escondida',
    `Após ${count} iterações os limites se encontram, e o método para com ${kw(foundKw)}.`,
    `Veja o primeiro ponto, ${open}. Suas perdas reais são ${kw(lossKw)}, mas o mestre acredita em ${kw(estimateKw)} e não tem motivo para testá-la.`,
  ],
  lieCosts: (foundKw, lossKw) => ({
    ask: 'Quanto a resposta do método perde a mais que a melhor topologia?',
    hint: 'Compare duas perdas reais. A estimativa apenas explica o erro.',
    why: `${kw(foundKw)} contra ${kw(lossKw)}. O erro é pequeno, mas nada na execução o denuncia.`,
  }),
  honest: (count, bestKw, invalid) => [
    'Um corte que cumpre a promessa',
    'O método “benders” gera cortes para cada trecho do alimentador. As perdas de um trecho são convexas na potência que ele repassa, e por isso a tangente fica abaixo delas.',
    `No mesmo alimentador ele chega a ${kw(bestKw)} em ${count} iterações, com ${invalid} estimativas acima do valor real. Quando limites válidos se encontram, a resposta está comprovada.`,
  ],

  scenarios: [
    'Uma topologia, vários carregamentos',
    'A carga se desloca neste anel entre o dia e a noite, mas as chaves não mudam. A tabela traz as perdas de cada topologia em cada cenário, com uma estrela nas menores.',
    'A melhor para o dia vai mal à noite, e vice-versa. A topologia robusta é aquela cujo pior cenário tem as menores perdas.',
  ],
  losses: 'Perdas por topologia e cenário',
  open: 'Abertas',
  whichRobust: (worstKw) => ({
    ask: 'Que ramo a topologia robusta abre?',
    hint: 'Tome o maior valor de cada linha, e depois o menor deles.',
    why: `Ela nunca perde mais que ${kw(worstKw)}, embora não seja a melhor nem de dia nem à noite.`,
  }),
  generation: [
    'Geração de colunas e restrições',
    'Com muitas topologias e cenários, ninguém consegue preencher esta tabela. O mestre começa então com um só cenário e acha a topologia de menor pior caso conhecido. Esse é o LI, um limite inferior, pois mais cenários só podem piorar.',
    'Um adversário acha, entre todos, o pior cenário dessa topologia. A menor dessas perdas até agora é o LS, um limite superior. O cenário entra no mestre com suas variáveis de fluxo (as colunas) e suas equações (as restrições).',
  ],
  rounds: 'Rodadas',
  roundsHead: ['Rodada', 'O mestre conhece', 'Abertas', 'Pior caso (kW)', 'LI (kW)', 'LS (kW)'],
  round: (number, known, open, lowerKw, worst, worstKw) => [
    `Rodada ${number}`,
    `Conhecendo ${known}, o mestre abre ${open}, e o LI é ${kw(lowerKw)}. O adversário responde com “${worst}”, em que essa topologia perde ${kw(worstKw)}.`,
  ],
  roundGoesOn: (worst) => `O mestre não contava com “${worst}”, que entra na lista.`,
  roundsEnd: (upperKw) =>
    `O mestre já conhecia esse cenário, e os limites se encontram em ${kw(upperKw)}: a topologia robusta está comprovada. Este anel precisou de todos os cenários; num conjunto grande, a maioria nunca é o pior caso e nunca entra.`,
};
