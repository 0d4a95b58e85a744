import { fixed, kw, percent } from '../../../words/common/numbers';
import { amount, count } from '../tree/amount';
import type { asked as askedInEnglish, en } from './few-nodes.en';

export const pt: typeof en = {
  modes: (topologies, nodes, sections, modes) => [
    'Trechos, e não chaves',
    `Este alimentador tem ${amount(topologies)} topologias radiais, e Otimizar comprova a melhor com ${count(nodes, 'nó')} de uma árvore de busca. Para entender como, comece pelo que o mestre escolhe.`,
    `Um trecho é uma cadeia de ramos entre junções. Ele fica em um só modo: aberto em uma de suas chaves, ou fechado e alimentando a junção de uma das pontas. Uma fonte nunca é alimentada, e nenhuma junção alimenta a si mesma. Aqui isso dá ${count(sections, 'trecho')}, com ${modes} modos ao todo.`,
  ],
  relaxed: (split, lowerKw, upperKw) => [
    'Um só PL para todas',
    'Deixe um trecho ficar em parte em um modo e em parte em outro, com pesos que somam 1. O mestre vira um programa linear (PL), rápido de resolver. Toda topologia real continua entre as opções, e por isso nenhuma perde menos que o mínimo dele.',
    `Esta solução divide ${count(split, 'trecho')}, o que nenhum operador faria, e dá um limitante de ${kw(lowerKw)}.${upperKw === null ? '' : ` A troca de ramos já achou uma topologia que perde LS = ${kw(upperKw)}.`}`,
  ],
  tangents: (from, to) => [
    'As tangentes elevam o limitante',
    `O PL só conhece as perdas de um trecho pelos cortes, que são tangentes sob a curva real. No trecho da barra ${from} à ${to}, o ponto dele fica abaixo da curva, e o escravo acrescenta a tangente ali.`,
    'O corte fala de um só trecho, e por isso vale em toda topologia que use este modo, seja qual for o resto do alimentador. É assim que poucos cortes dizem tanto.',
  ],
  root: (solves, lowerKw, upperKw, removed, topologies) => [
    'Um limitante próximo descarta modos',
    `Após ${count(solves, 'solução', 'soluções')} do PL, o limitante na raiz da árvore é ${kw(lowerKw)}${upperKw === null ? '' : `, contra LS = ${kw(upperKw)}`}. O PL também diz o mínimo que cada modo sem uso somaria a ele: o custo reduzido. Um modo que levaria o limitante além de LS pode ser descartado.`,
    removed > 0
      ? `As chaves que sumiram do desenho não podem mais abrir. Isso elimina ${amount(removed)} das ${amount(topologies)} topologias, antes de qualquer ramificação.`
      : 'Aqui o limitante ainda não está próximo o bastante para eliminar alguma topologia.',
  ],
  rootCloses: (lowerKw, upperKw) => [
    'A raiz basta',
    'O primeiro nó, a raiz, contém todas as topologias. Seu programa linear (PL) deixa um trecho ficar em parte em cada modo e nunca conta mais perdas que as reais, de modo que nenhuma perde menos que o mínimo dele.',
    lowerKw === null
      ? 'Neste alimentador a busca termina aí, sem dividir a raiz.'
      : `Neste alimentador esse limitante chega a ${kw(lowerKw)}, e a topologia desenhada perde LS = ${kw(upperKw)}. Não resta o que procurar.`,
  ],
  tree: (nodes) => [
    'Perguntar, limitar, fechar',
    'Quando os cortes deixam de render, o nó é dividido por uma pergunta que o PL respondeu pela metade: esta barra é alimentada por aquele ramo? Cada lado tem menos topologias, e seu limitante só pode subir.',
    `Um nó fecha, com todas as suas topologias, quando o limitante alcança o valor de poda: LS, menos uma tolerância de 0,01%. Após ${count(nodes, 'nó')}, nenhum resta aberto. Cada um mostra o limitante em kW e as topologias antes e depois do descarte de modos.`,
  ],
  noTree: [
    'Uma árvore de um só nó',
    'Se a raiz ficasse aberta, seria dividida por uma pergunta: esta barra é alimentada por aquele ramo? Cada lado ganha seu PL, e fecha quando o limitante alcança LS. Um alimentador com mais malhas precisa disso; este, não.',
  ],
  account: (topologies, nodes, open, lossKw) => [
    'Para onde foram as topologias',
    `As ${amount(topologies)} foram resolvidas em ${count(nodes, 'nó')}, o que comprova que ${open} é a melhor, com ${kw(lossKw)}.`,
    'Três coisas mantêm a árvore pequena: um bom LS desde o início, cortes que valem para famílias inteiras de topologias e, com isso, um limitante próximo de LS, que as descarta em bloco. Nada disso é garantido: um alimentador grande, ou de limites apertados, pode exigir muitos milhares de nós.',
  ],
  fatesTitle: 'Como as topologias foram resolvidas',
  fatesHead: ['Resolvidas', 'Topologias', 'Parcela'],
  fates: {
    fixed: 'Por descarte de modos',
    bound: 'Pelo limitante de um nó',
    infeasible: 'Por um PL sem solução',
    priced: 'Por avaliação de cada uma',
  },
  all: 'Ao todo',
  stepThrough: 'Ver esta busca passo a passo',
};

export const asked: typeof askedInEnglish = {
  '6.modes': ({ from, to, opens, feeds }) => ({
    ask: `Quantos modos tem o trecho sombreado, da barra ${from} à ${to}?`,
    hint: 'Conte as chaves dele, e depois as pontas que ele pode alimentar.',
    why: `${count(opens, 'lugar', 'lugares')} onde abri-lo, e ${count(feeds, 'maneira')} de alimentar uma junção.`,
  }),
  '6.short': ({ weight, lossKw, trueKw }) => ({
    ask: `Com peso 1, este modo perderia ${kw(trueKw)}, e o PL conta ${kw(lossKw)}. O peso dele é ${fixed(weight, 2)}. Quanto o PL deixa de contar aqui?`,
    hint: 'O fluxo e as perdas de um modo contam na proporção do seu peso.',
    why: `${fixed(weight, 2)} × ${kw(trueKw - lossKw)}. Com a nova tangente, o PL terá de pagar isso ou escolher outros fluxos.`,
  }),
  '6.gap': ({ lowerKw, upperKw }) => ({
    ask: `Com limitante de ${kw(lowerKw)} e LS = ${kw(upperKw)}, que porcentagem de LS uma topologia melhor pode economizar, no máximo? Use uma casa decimal.`,
    hint: 'Nada fica abaixo do limitante. Divida a folga que resta por LS.',
    why: `${percent(1 - lowerKw / upperKw)}, e isso se sabe antes de qualquer ramificação.`,
  }),
  '6.closed': ({ cutoffKw, closed, still }) => ({
    ask: `Suponha que a melhor topologia conhecida fosse pior, e o valor de poda, ${kw(cutoffKw)}. Quantos dos nós marcados com “✕ podado” fechariam com os limitantes mostrados?`,
    hint: 'Um nó só fecha se o limitante alcança o valor de poda.',
    why: `${still} de ${closed}. Os outros exigiriam mais cortes ou mais perguntas, e por isso se busca primeiro um bom LS.`,
  }),
  '6.share': ({ fate, count: settled, topologies }) => ({
    ask: `Que porcentagem das topologias foi resolvida ${pt.fates[fate].replace('P', 'p')}? Use uma casa decimal.`,
    hint: 'Divida essa linha pelo total.',
    why: `${amount(settled)} de ${amount(topologies)}${fate === 'priced' ? '' : ', sem precisar de um fluxo de potência para cada uma'}.`,
  }),
};
