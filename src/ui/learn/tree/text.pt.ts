import { amount, count } from './amount';
import type { en } from './text.en';

const topologies = (n: number): string => count(n, 'topologia');

export const pt: typeof en = {
  working: 'Executando a busca…',
  leap: 'Shift para um nó',
  place: (n, of, more) => `Passo ${n} de ${of}${more ? '…' : ''}`,
  pictures: { all: 'Tudo', feeder: 'Alimentador', section: 'Trecho', tree: 'Árvore' },
  figures: { nodes: 'Nós resolvidos', left: 'Topologias restantes' },
  feeder: {
    title: 'O alimentador, como o mestre o vê',
    whole: 'Rede inteira',
    junction: 'Junção',
    mayOpen: 'Pode abrir',
    partly: 'Aberto em parte',
    open: 'Aberto',
    flows: 'Largura: fluxo no PL',
    colours: 'Uma cor para cada trecho',
    branch: (id, flow, open) =>
      `Ramo ${id}${flow ? `: cerca de ${flow}` : ''}${open ? `, ${open} aberto` : ''}`,
  },
  section: {
    title: 'Modos e perda',
    choice: 'Trecho mostrado',
    follow: (name) => `${name}, seguindo o passo`,
    out: 'fora',
    scaled: 'P entregue, sobre o peso do modo (kW)',
    tangents: 'Cortes mantidos',
    fresh: 'Corte novo',
    point: 'O PL',
    gap: (counted, truly) => `Perda: o PL conta ${counted}; a real é ${truly}`,
    noTangent: 'O mestre ainda não tem tangente para este modo, e o PL não envia potência por aqui.',
    neverFeeds:
      'Este trecho não pode alimentar uma junção, e por isso não tem curva. Cada modo é um lugar onde abri-lo.',
    none: 'Este alimentador não tem malha, e por isso não há trecho a decidir.',
  },
  tree: {
    title: 'A árvore de busca',
    note: 'Em cada nó: o limitante em kW e as topologias',
    key: 'Os nós são numerados na ordem em que são resolvidos. Escolha um para ler as respostas que levam a ele e por que fechou.',
    whole: 'Árvore inteira',
  },
  node: {
    name: (n) => (n === null ? 'Nó não resolvido' : `Nó ${n}`),
    bound: 'Limitante',
    root: 'a raiz, com todas as topologias',
    again: 'o mesmo nó outra vez, com o que aprendeu',
    earlier: (answers) => `Acima dele: ${answers}.`,
    yes: 'sim',
    no: 'não',
    question: (bus, branch) => `A barra ${bus} é alimentada pelo ramo ${branch}?`,
    short: (bus, branch) => [`barra ${bus}`, `pelo ramo ${branch}?`],
    fed: (bus, branch, is) => `a barra ${bus} ${is ? '' : 'não '}é alimentada pelo ramo ${branch}`,
  },
  states: {
    waiting: 'na fila',
    visiting: 'em curso',
    divided: 'outra vez',
    bound: '✕ podado',
    priced: '✓ avaliado',
    infeasible: '✕ inviável',
    skipped: '✕ sem PL',
    listed: '✓ listado',
    apart: '✕ por partes',
    listing: '✓ listado',
    moments: '✕ momentos',
  },
  why: {
    bound: (bound, cutoff) =>
      `O limitante chega a ${bound}, além do valor de poda de ${cutoff} (LS menos a tolerância): nada aqui vale a busca.`,
    priced: (bound, cutoff) =>
      `A escolha do PL foi avaliada, e o limitante agora é ${bound}, o que alcança o valor de poda de ${cutoff}.`,
    infeasible: () =>
      'O PL não tem solução: nenhuma topologia daqui respeita os limites e pode superar a melhor.',
    skipped: (bound, cutoff) =>
      `Este nó nasceu com limitante de ${bound}, além do valor de poda de ${cutoff}, e dispensa o PL.`,
    listed: () => 'Avaliar cada topologia daqui custa menos que seguir buscando, e o escravo fez isso.',
    apart: (bound, cutoff) =>
      `Os limitantes das partes somam ${bound}, o que alcança o valor de poda de ${cutoff}.`,
    listing: () => 'O escravo avaliou todas as topologias do alimentador.',
    moments: () => 'A busca por momentos concluiu a prova primeiro.',
  },
  says: {
    stage: (all, sections, modes) =>
      `Este alimentador tem ${count(all, 'topologia radial', 'topologias radiais')}. O mestre vê ${count(sections, 'trecho')} entre junções, com ${count(modes, 'modo')} ao todo: um trecho fica aberto em um ramo ou alimenta a junção de uma das pontas.`,
    firstBest: (open, loss) =>
      `Antes da árvore, a troca de ramos acha uma boa topologia: abrir ${open}, com perda LS = ${loss}. A busca precisa superá-la ou provar que nada a supera.`,
    newBest: (open, loss) =>
      `Surge uma topologia melhor: abrir ${open}. O limite superior cai para LS = ${loss}.`,
    model: (n) =>
      `O mestre é um programa linear (PL), no qual um trecho pode estar em parte em cada modo.${n > 0 ? ` Ele começa com ${count(n, 'tangente')} sob as curvas de perda dos trechos.` : ''}`,
    rebuilt: (n) => `O mestre é reconstruído, mais justo, com ${count(n, 'tangente')}.`,
    root: (n) => `O nó 1, a raiz, contém ${topologies(n)}. Um só PL limita a perda de todas de uma vez.`,
    opened: (n, answer, held) => `Passamos ao nó ${n}: ${answer}. Ele contém ${topologies(held)}.`,
    solved: (split, bound) =>
      `O PL dá a este nó o limitante de ${bound}. ${split === 0 ? 'Cada trecho está inteiro em um modo, e a solução é uma topologia de verdade.' : `A solução não é uma topologia: ela divide ${count(split, 'trecho')} entre modos.`}`,
    priced: (open, loss, feasible) =>
      `O escravo calcula o fluxo de potência CA ao abrir ${open}: a perda real é ${loss}${feasible ? '' : ', mas um limite é violado'}.`,
    unpriced: (open) => `Ao abrir ${open}, o escravo não encontra fluxo de potência.`,
    excluded: 'Um corte de exclusão impede o PL de escolher esta topologia outra vez.',
    cut: (tangents, others) =>
      tangents === 0
        ? `O mestre ganha ${count(others, 'corte')} que esta solução viola, sobre tensões, perda reativa, pontas ou suprimento.`
        : `O PL conta menos perda do que os trechos têm de fato. Para que não repita isso aqui, ganha ${count(tangents, 'tangente nova', 'tangentes novas')}${others > 0 ? ` e mais ${count(others, 'corte')}` : ''}.`,
    fixedBy: {
      'reduced-cost':
        'Os custos reduzidos do PL mostram que certos modos, sozinhos, levariam o limitante além do valor de poda.',
      probing:
        'A sondagem testa os modos de alimentação um a um, e acha alguns que não podem superar a melhor.',
    },
    fixed: (modes, gone) => `Isso descarta ${count(modes, 'modo')} e ${topologies(gone)}, sem ramificar.`,
    tried: (n) =>
      `A ramificação forte testa as duas respostas de ${count(n, 'pergunta')}, para ver qual eleva mais o limitante.`,
    apart: (parts, nodes) =>
      `Aqui o alimentador se separa em ${count(parts, 'parte')}, com buscas próprias de ${count(nodes, 'nó')} ao todo.`,
    again: 'Com o que aprendeu, o nó é resolvido outra vez.',
    stalls: 'Mais cortes renderiam pouco.',
    branched: (question, yes, no) =>
      `Uma pergunta divide o nó. ${question} O sim fica com ${topologies(yes)}, e o não, com ${amount(no)}.`,
    closed: (n) => `O nó fecha, com ${topologies(n)}.`,
    rival: {
      listing: 'Os PLs já custaram tanto quanto avaliar todas as topologias, e o escravo passa a fazer isso.',
      moments: 'Com tantos cenários, uma segunda busca, por momentos, começa ao lado da árvore.',
    },
    swept: (n) => `Isso fecha os nós ainda abertos. Topologias neles: ${n}.`,
    proven: (nodes, all) =>
      `Não resta nó aberto, e o ótimo está comprovado: ${count(nodes, 'nó')} para ${topologies(all)}.`,
    infeasible: (nodes) =>
      `Após ${count(nodes, 'nó')}, está comprovado que nenhuma topologia respeita os limites.`,
    cutShort: (nodes) => `O registro termina em ${count(nodes, 'nó')}, antes de haver prova.`,
    unproven: 'A busca termina sem prova.',
    best: (open, loss) => `A melhor abre ${open} e perde ${loss}.`,
    noBest: 'Nenhuma topologia viável foi encontrada.',
    lower: (lower) => `LI é ${lower}.`,
    momentNodes: (n) => `A busca por momentos responde por ${count(n, 'nó')} desses, fora do desenho.`,
  },
};
