import type { Dropped, ForeignFaultValues, ForeignNoteValues, Unsupported } from '../../core/model/foreign';
import { fixed } from '../common/numbers';
import { counted, list, name, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';
import { named } from './names';

const TABLES = new Map([
  ['xward', 'equivalentes Ward estendidos'],
  ['dcline', 'linhas CC'],
  ['mpc.dcline', 'linhas CC'],
  ['asymmetric_load', 'cargas desequilibradas'],
  ['asymmetric_sgen', 'geradores desequilibrados'],
  ['svc', 'compensadores estáticos de reativos'],
  ['ssc', 'compensadores síncronos estáticos'],
  ['tcsc', 'capacitores série controlados'],
  ['vsc', 'conversores fonte de tensão'],
]);

const FEATURES: Record<Unsupported, readonly [what: string, remedy: string]> = {
  'voltage-control': ['geradores com controle de tensão', 'Dê a eles P e Q fixos, ou torne-os fontes.'],
  'dispatchable-load': ['cargas despacháveis', 'Informe-as como cargas fixas.'],
  'voltage-dependent-load': [
    'cargas de corrente ou impedância constante',
    'Informe-as como potência constante.',
  ],
  characteristic: [
    'valores que seguem uma característica de tap ou de estágio',
    'Informe os valores da posição atual.',
  ],
  'uneven-leakage': [
    'dispersão dividida desigualmente entre os lados do transformador',
    'Ajuste as razões para 0.5.',
  ],
  'uneven-impedance': [
    'impedâncias que diferem conforme o sentido ou o lado',
    'Dê os mesmos valores aos dois.',
  ],
  'negative-winding': [
    'transformadores de três enrolamentos cuja estrela equivalente tem resistência negativa',
    'Confira os três valores de vkr e as potências a que se referem.',
  ],
  'flow-option': ['opções de fluxo de potência gravadas no arquivo', 'Remova-as de user_pf_options.'],
  'source-voltages': ['fontes na mesma barra com tensões diferentes', 'Dê a elas a mesma tensão.'],
};

export const FOREIGN_FAULTS: Wording<ForeignFaultValues> = {
  'not-understood': ({ text }) =>
    `A instrução desta linha não foi entendida ${text.trim() ? `em ${quoted(text)}` : 'no final'}. O Openpoint lê atribuições e aritmética, e não executa código.`,
  'undefined-name': ({ name: text }) =>
    `${quoted(text)} não é um valor definido acima desta linha, nem uma função que o Openpoint leia.`,
  'unequal-sizes': () => 'As dimensões dos valores desta linha não permitem operar elemento a elemento.',
  'bad-index': ({ index, size }) => `O índice ${index} desta linha não é um inteiro de 1 a ${size}.`,
  'ragged-matrix': ({ expected, found }) =>
    `Esta linha tem ${counted(found, 'elemento')}, e a primeira da matriz tem ${expected}.`,
  'script-limit': ({ what, limit }) =>
    what === 'nesting'
      ? `A expressão desta linha tem mais de ${limit} níveis.`
      : `O arquivo passa do limite de ${fixed(limit, 0)} ${named(what)}.`,
  'missing-part': ({ name: part }) => `O arquivo não tem ${name(part)}.`,
  'few-columns': ({ needed, found }) => `Precisa de ${needed} colunas e tem ${found}.`,
  'foreign-version': ({ program, version }) =>
    `O formato ${quoted(version)} do ${program} não é aceito. Salve o arquivo de novo no ${program === 'MATPOWER' ? 'formato de caso 2' : 'pandapower 2 ou 3'}.`,
  'not-pandapower': () => 'O arquivo não é uma rede gravada pelo to_json do pandapower.',
  'resistive-part': () => 'Deve ficar entre 0 e a tensão de curto-circuito total, vk.',
  'power-factor': () => 'O fator de potência não pode passar de 1.',
  'zero-base-kv': ({ ids }) =>
    `Estas barras têm baseKV igual a 0: ${list(ids)}. Informe a tensão nominal, no arquivo ou com --kv.`,
  'state-not-writable': () =>
    'O estado das chaves só pode ser gravado em arquivo do pandapower, do MATPOWER ou do Openpoint. Para um alimentador do OpenDSS ele é gravado como script, a partir do caso.',
  'no-switch': ({ branch, line }) =>
    `O ramo ${quoted(branch)} não tem chave no arquivo.${line ? ' Com --switchable all, ele é tirado de serviço.' : ''}`,
  'no-switch-at-end': ({ branch, end }) =>
    `O ramo ${quoted(branch)} não pode ser aberto ${end === 'both' ? 'nos dois lados' : `só no lado ${quoted(end)}`}.`,
  'status-not-writable': ({ branch }) =>
    `O estado do ramo ${quoted(branch)} não tem um valor próprio no arquivo, então não pode mudar sozinho. Escreva-o lá como um valor simples.`,
  'branches-differ': ({ ids }) =>
    `O estado das chaves não serve mais para este arquivo, pois há ramos criados, removidos, renomeados ou religados (${list(ids)}). Desfaça isso, ou salve em outro formato.`,
  'state-not-kept': ({ ids }) =>
    `A cópia não foi gravada: relida, ela não teria este estado como única mudança (${list(ids)}).`,
  'damaged-table': () => 'A tabela está danificada: não está como o to_json do pandapower a grava.',
  'unsupported-table': ({ table, count }) =>
    `Sem suporte: ${TABLES.get(table) ?? `elementos do tipo ${name(table)}`} (${fixed(count, 0)} em serviço). Ignorar isso mudaria a resposta.`,
  'unsupported-feature': ({ feature, ids }) =>
    `Sem suporte: ${FEATURES[feature][0]} (${list(ids)}). ${FEATURES[feature][1]}`,
  'shift-conflict': ({ branch, degrees }) =>
    `O ramo ${quoted(branch)} poderia unir duas partes defasadas de ${fixed(degrees, 1)}°, o que não tem suporte. Remova-o ou corrija as defasagens.`,
};

export const FOREIGN_NOTES: Wording<ForeignNoteValues> = {
  'state-applied': ({ branches, cells }) =>
    cells === 0
      ? 'O arquivo já tem este estado, então a cópia é igual.'
      : `O original tem outro estado em ${counted(branches, 'ramo')}. A cópia muda ${counted(cells, 'valor', 'valores')}, e nada mais.`,
  'service-changed': ({ ids }) =>
    `Linhas postas em serviço ou tiradas dele, pois nenhuma chave faz isso: ${list(ids)}.`,
  'edits-left-out': () =>
    'Suas outras edições não estão nesta cópia, que leva só o estado das chaves. Salve um arquivo do Openpoint para guardá-las.',
  'results-stale': () =>
    'Os resultados gravados no arquivo ainda são os do estado antigo. Rode o fluxo de potência de novo.',
  'loss-differs': ({ ownKw, writtenKw }) =>
    `${fixed(Math.abs(ownKw - writtenKw), 3)} kW de perdas: no estado atual o MATPOWER dará ${fixed(writtenKw, 3)} kW, e o Openpoint dá ${fixed(ownKw, 3)} kW.`,
  'star-points': ({ count }) =>
    `${counted(count, 'transformador', 'transformadores')} de três enrolamentos, cada um como três ramos ligados a uma barra própria.`,
  'lines-kept-aside': ({ count }) =>
    `${counted(count, 'linha')} fora de serviço, para uso como interligação só se todas as linhas forem manobráveis.`,
  'no-voltage-limit': ({ count, vMaxPu }) =>
    `Limite superior de ${fixed(vMaxPu, 2)} pu onde o do arquivo é infinito, em ${counted(count, 'barra')}.`,
  'kv-for-zero': ({ count, kv }) => `${fixed(kv, 2)} kV onde baseKV é 0, em ${counted(count, 'barra')}.`,
  'ratings-as-both': ({ count }) =>
    `${counted(count, 'capacidade')} em MVA, valendo nos dois lados como potência e como corrente na tensão nominal.`,
  'clashing-lines': ({ ids }) => `Linhas fora de serviço que uniriam defasagens diferentes: ${list(ids)}.`,
  'elements-read': ({ table, count }) => `${counted(count, 'linha')} de ${name(table)}.`,
  'statements-applied': ({ count }) =>
    `${counted(count, 'instrução', 'instruções')} de conversão dos valores das tabelas.`,
  'all-switchable': () =>
    'O arquivo não tem chaves nas linhas, então todas são manobráveis; as fora de serviço estão abertas hoje.',
  'switched-only': ({ count }) =>
    `Só se manobra onde há chave: ${counted(count, 'ramo')}. O que tem chave nos dois lados pode abrir em um deles ou em ambos.`,
  'transformers-fixed': ({ count }) =>
    `${counted(count, 'transformador', 'transformadores')}: os taps ficam na posição atual.`,
  'ratings-as-current': ({ count }) =>
    `${counted(count, 'capacidade')} em MVA, com conversão para corrente na tensão nominal.`,
  'default-voltage-limits': ({ count }) =>
    `Limites de 0,90 e 1,10 pu onde o arquivo não os dá, em ${counted(count, 'barra')}.`,
  'source-without-generator': ({ ids }) =>
    `Uma barra de referência sem gerador é uma fonte com o próprio Vm: ${list(ids)}.`,
  'coordinates-projected': () => 'As coordenadas são longitude e latitude, projetadas com o norte para cima.',
  'switch-impedance': ({ count }) =>
    `R/X é 2, como no pandapower, em ${counted(count, 'chave')} com impedância.`,
  'tap-without-changer': ({ ids }) =>
    `Como no pandapower, a posição do tap não conta sem o tipo e o lado do comutador, nem no ponto estrela sem os dois passos: ${list(ids)}.`,
  'source-limits-left-out': () =>
    'Os limites de potência das fontes, que nesses arquivos costumam ser fictícios. Se forem reais, defina-os na fonte.',
  'shifts-left-out': ({ count }) =>
    `${counted(count, 'defasagem', 'defasagens')}. Os ângulos das fontes as compensam, e nenhum fluxo muda.`,
  'out-of-service': ({ table, count }) => `${counted(count, 'linha')} de ${name(table)}, fora de serviço.`,
  'never-fed': ({ ids }) => `Shunts em barras que nenhum ramo liga a uma fonte: ${list(ids)}.`,
  'parts-left-out': ({ names }) => `Partes que o fluxo de potência não usa: ${list(names)}.`,
  'controllers-left-out': ({ count }) =>
    `${counted(count, 'controlador', 'controladores')}. Como no fluxo simples do pandapower, valem os ajustes gravados.`,
};

export const DROPPED: Record<Dropped, string> = {
  scenarios: 'Cenários: só as cargas do base são gravadas.',
  'bus-ids': 'Identificadores das barras: elas são numeradas a partir de 1, e os nomes ficam em bus_name.',
  'branch-ids': 'Identificadores dos ramos: o MATPOWER identifica o ramo pela linha.',
  profiles: 'As curvas, e quais barras as seguem: só as cargas do base são gravadas.',
  'outage-data': 'Consumidores, prioridades, taxas de falha, tempos de reparo e proteção.',
  remote: 'Quais chaves são telecomandadas.',
  locks: 'Quais ramos são manobráveis.',
  geography: 'As longitudes e latitudes, e os comprimentos e traçados dos ramos.',
  coordinates: 'As posições no desenho.',
  generation: 'Geração em fonte: é descontada da carga local.',
  dispatch: 'Despacho de reativos: essas barras ficam só com suas potências fixas.',
  conductance:
    'Condutância dos ramos: vira shunt de barra no estado atual, e conta como carga, não como perda.',
  'open-ends': 'O lado em que o ramo abre: o que ele consome aberto hoje vira shunt de barra.',
  'switch-names': 'Os nomes das chaves.',
  'terminal-ratings': 'Capacidades que diferem por terminal ou por tipo: cada ramo fica com a menor, em MVA.',
  'out-of-service': 'As linhas fora de serviço.',
  'dark-buses':
    'Barras sem alimentação hoje são gravadas como estão. O MATPOWER só resolve o caso se elas passarem ao tipo 4.',
  'zero-impedance':
    'Ramos de impedância nula são gravados como estão. O MATPOWER precisa de um valor pequeno para resolvê-los.',
};
