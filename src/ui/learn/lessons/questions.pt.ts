import { fixed, kw, percent } from '../../../words/common/numbers';
import { asked } from './few-nodes.pt';
import type { QuestionWording } from './questions';
import { setOf } from './sets';

const TIMES = { min: 'minutos', h: 'horas', days: 'dias', years: 'anos' };

export const pt: QuestionWording = {
  '1.topologies': ({ count }) => ({
    ask: 'Quantas topologias radiais tem este alimentador?',
    hint: 'Abra uma chave, depois duas. Em quais casos aparece “Radial”?',
    why: `Exatamente uma chave da malha deve ficar aberta, e qualquer uma serve: ${count} maneiras.`,
  }),
  '1.open': ({ count }) => ({
    ask: 'Quantos ramos ficam abertos quando este alimentador é radial?',
    hint: 'Abra chaves até aparecer “Radial”, e conte os ramos abertos.',
    why: `Sempre ${count}, sejam quais forem: um para cada malha independente.`,
  }),
  '1.best': ({ tie, lossKw, startKw }) => ({
    ask:
      tie === null
        ? 'Que ramo você abriria para ter as menores perdas?'
        : `Que ramo da malha do ramo ${tie} você abriria para ter as menores perdas?`,
    hint: 'Desloque o ponto de abertura pela malha, e observe as perdas.',
    why:
      kw(lossKw) === kw(startKw)
        ? `O ponto de abertura já estava no melhor lugar, com ${kw(lossKw)}.`
        : `As perdas caem para ${kw(lossKw)}, sem nenhuma obra.`,
  }),
  '1.saving': ({ from, fromKw, lossKw }) => ({
    ask: `Abrindo ${setOf(from)}, as perdas são ${kw(fromKw)}. Que porcentagem disso o melhor ponto de abertura desta malha economiza? Use uma casa decimal.`,
    hint: 'Subtraia desse valor as menores perdas, e divida por esse valor.',
    why: `${kw(fromKw - lossKw)} em ${kw(fromKw)} são ${percent(1 - lossKw / fromKw)}.`,
  }),
  '1.time': ({ topologies, rate, time, unit }) => ({
    ask: `A ${rate} fluxos de potência por segundo, quanto tempo, em ${TIMES[unit]}, levaria testar ${fixed(topologies, 0)} topologias?`,
    hint: `Divida o total pela taxa, e converta esses segundos em ${TIMES[unit]}.`,
    why: `Cerca de ${fixed(time, 0)} ${TIMES[unit]}, para um só carregamento de um alimentador pequeno.`,
  }),

  '2.dearest': ({ lambda }) => ({
    ask: 'Em que barra um kW a mais custa mais caro?',
    hint: 'Compare os valores de λ. Eles crescem ao longo de um caminho que sai da fonte.',
    why: `Cada kW a mais ali acrescenta ${kw(lambda, 4)} de perdas no caminho desde a fonte.`,
  }),
  '2.cut': ({ open, closes, opens, cutKw, lossKw }) => ({
    ask: `Quanto vale o lado direito do corte abrindo ${setOf(open)}?`,
    hint: `O ramo ${closes} fecha (x = 1) e o ramo ${opens} abre (x = 0). Só os termos deles podem sobrar além da constante; o resultado pode ser negativo.`,
    why:
      lossKw === null
        ? `O corte dá ${kw(cutKw)}. Essa topologia é inviável, e o corte nada promete sobre ela.`
        : `O corte dá ${kw(cutKw)}, e as perdas reais são ${kw(lossKw)}. O corte é um piso sob elas.`,
  }),

  '3.gap': ({ iteration, gapKw }) => ({
    ask: `Se os cortes estiverem certos, quanto outra topologia poderia economizar, no máximo, em relação à da iteração ${iteration}?`,
    hint: 'Nada fica abaixo do LI, e o LS já está garantido.',
    why: `LS − LI = ${kw(gapKw)}. É por essa diferença que o método continua.`,
  }),

  '4.error': ({ open, lossKw, estimateKw }) => ({
    ask: `Abrindo ${setOf(open)}, as perdas reais são ${kw(lossKw)} e a estimativa é ${kw(estimateKw)}. Qual é o erro, em porcentagem do valor real? Use duas casas decimais, e sinal de menos se a estimativa for baixa.`,
    hint: 'Subtraia o valor real da estimativa, e divida pelo valor real.',
    why: `${percent(estimateKw / lossKw - 1, 2)}. Uma estimativa baixa só custa tempo, mas qualquer uma alta pode esconder o ótimo.`,
  }),
  '4.cost': ({ foundKw, lossKw }) => ({
    ask: 'Quanto a resposta do método perde a mais que a melhor topologia?',
    hint: 'Compare duas perdas reais. Nenhuma estimativa entra na conta.',
    why: `${kw(foundKw)} contra ${kw(lossKw)}. Nada na própria execução diz se ela errou.`,
  }),

  '5.robust': ({ worstKw, bestIn, scenarios }) => ({
    ask: 'Qual topologia da tabela é a robusta?',
    hint: 'Tome o maior valor de cada linha, e depois o menor deles.',
    why: `Ela nunca perde mais que ${kw(worstKw)}, ${
      bestIn === scenarios
        ? 'e aqui é também a melhor em todos os cenários'
        : `embora ${bestIn === 0 ? 'não seja a melhor em nenhum' : `só seja a melhor em ${bestIn}`} dos ${scenarios} cenários`
    }.`,
  }),
  '5.gain': ({ open, otherKw, worstKw }) => ({
    ask: `Quanto o pior caso de ${setOf(open)} perde a mais que o da topologia robusta?`,
    hint: 'Tome o maior valor de cada uma das duas linhas. Eles podem estar em colunas diferentes.',
    why: `${kw(otherKw)} contra ${kw(worstKw)}.`,
  }),

  ...asked,
};
