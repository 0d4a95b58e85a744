import type {
  DssCounted,
  DssExpectation,
  DssFaultValues,
  DssLimited,
  DssNoteValues,
} from '../../core/model/opendss';
import { fixed } from '../common/numbers';
import { counted, list, listed, name, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

const EXPECTED: Record<DssExpectation, string> = {
  number: 'um número',
  positive: 'um número maior que 0',
  'not-negative': 'um número maior ou igual a 0',
  count: 'um número inteiro',
  'yes-no': 'yes nem no',
  'power-factor': 'um fator de potência entre −1 e 1, diferente de 0',
  bus: 'uma barra com seus nós, como b1.1.2.3',
  element: 'um elemento com sua classe, como line.sw1',
  pattern: 'uma expressão regular simples',
};

const LIMITED: Record<DssLimited, string> = {
  depth: 'redirecionamentos aninhados',
  files: 'leituras de arquivos',
  text: 'caracteres',
  objects: 'objetos',
  edits: 'passos de trabalho em edições em lote e curvas',
  points: 'pontos de curvas',
};

const UNKNOWN: Record<DssFaultValues['dss-unknown']['what'], string> = {
  command: 'não é um comando conhecido do OpenDSS',
  class: 'não é uma classe conhecida do OpenDSS',
  property: 'não é uma propriedade conhecida desta classe',
  option: 'não é uma opção conhecida do OpenDSS',
  variable: 'não é uma variável definida, ou não começa com @',
};

const IMPOSSIBLE: Record<DssFaultValues['dss-impossible']['what'], string> = {
  impedance: 'Sua impedância é zero, ou sua matriz não tem inversa.',
  'short-circuit':
    'Nenhuma impedância dá estes níveis de curto-circuito. Compare o monofásico com o trifásico.',
  geometry:
    'Seus condutores não podem ficar assim: eles se sobrepõem, um condutor nu não está acima do solo, ou uma medida é impossível.',
  power: 'Sua potência não pode ser calculada com estes valores.',
  taps: 'Seu tape mínimo está acima do máximo.',
};

const COUNTED: Record<DssCounted, readonly [one: string, many?: string]> = {
  sources: ['fonte'],
  lines: ['linha'],
  switches: ['chave'],
  transformers: ['transformador', 'transformadores'],
  regulators: ['controle de regulador', 'controles de regulador'],
  reactors: ['reator', 'reatores'],
  capacitors: ['capacitor', 'capacitores'],
  capacitorControls: ['controle de capacitor', 'controles de capacitor'],
  loads: ['carga'],
  generators: [
    'gerador, sistema fotovoltaico ou armazenador',
    'geradores, sistemas fotovoltaicos ou armazenadores',
  ],
  protection: ['dispositivo de proteção', 'dispositivos de proteção'],
  shapes: ['curva'],
};

export const DSS_FAULTS: Wording<DssFaultValues> = {
  'dss-missing-file': ({ path }) =>
    `O arquivo ${JSON.stringify(path)} não foi encontrado. Forneça a pasta inteira, com todos os arquivos que o master cita.`,
  'dss-redirect-loop': ({ path }) =>
    `${JSON.stringify(path)} já está sendo lido, portanto os redirecionamentos formam um ciclo.`,
  'dss-too-large': ({ what, limit }) =>
    `Os scripts exigem mais de ${fixed(limit, 0)} ${LIMITED[what]}, que é o limite.`,
  'dss-no-circuit': () => 'Este script não cria um circuito. Abra o arquivo master, que tem "New Circuit".',
  'dss-before-circuit': () =>
    'Um elemento vem antes de "New Circuit". Abra o arquivo master, que cria o circuito primeiro.',
  'dss-unknown': ({ what, name: written }) => `${quoted(written)} ${UNKNOWN[what]}.`,
  'dss-stray-value': ({ value }) => `${quoted(value)} não pertence a nenhuma propriedade.`,
  'dss-empty-value': () => 'Falta um valor. O OpenDSS descartaria o resto da linha.',
  'dss-decimal-comma': ({ value }) =>
    `O OpenDSS lê ${quoted(value)} como dois valores. Use ponto decimal ou, se forem dois, ponha um espaço após a vírgula.`,
  'dss-unclosed': ({ mark }) => `O sinal ${mark} nunca é fechado.`,
  'dss-bad-value': ({ value, expected }) => `${quoted(value)} não é ${EXPECTED[expected]}.`,
  'dss-bad-choice': ({ value, choices }) => `${quoted(value)} não está entre ${listed(choices)}.`,
  'dss-out-of-range': ({ value, least, most }) =>
    `${quoted(value)} deve estar entre ${fixed(least, 0)} e ${fixed(most, 0)}.`,
  'dss-bad-count': ({ expected, found }) =>
    `Precisa de ${counted(expected, 'valor', 'valores')}, e tem ${fixed(found, 0)}.`,
  'dss-bad-matrix': ({ order }) =>
    `A matriz precisa de ${counted(order, 'linha')}, uma por fase, separadas por |. Informe o número de fases antes dela.`,
  'dss-undefined': ({ id }) => `${name(id)} não foi definido antes desta linha.`,
  'dss-redefined': ({ id }) => `${name(id)} já foi definido. Renomeie um deles, ou altere-o com Edit.`,
  'dss-nothing-to-continue': () => 'Esta linha continua um objeto, mas nenhum vem antes dela.',
  'dss-needs': ({ property }) => `Precisa de ${property}, que falta ou vem tarde demais.`,
  'dss-phases-fixed': ({ phases }) =>
    `Suas matrizes ou sua geometria têm ${counted(phases, 'fase')}, o que não pode mudar depois delas.`,
  'dss-impossible': ({ what }) => IMPOSSIBLE[what],
  'dss-unsupported': ({ what, name: written }) =>
    ({
      class: `A classe ${written} mudaria a resposta, e não é suportada. Remova-a, ou use enabled=no.`,
      command: `O comando ${written} altera o circuito, e não é suportado. Execute-o no OpenDSS, e abra o que "Save Circuit" gravar.`,
      setting: `${quoted(written)} mudaria a resposta, e não é suportado.`,
      opened:
        'Está aberto só em parte, o que só é suportado em linhas. Abra todos os seus terminais, ou desabilite-o.',
    })[what],
};

export const DSS_NOTES: Wording<DssNoteValues> = {
  'dss-read': ({ files, counts }) =>
    `De ${counted(files, 'arquivo')}: ${counts.map(([what, count]) => counted(count, ...COUNTED[what])).join('; ')}.`,
  'dss-snapshot': ({ steps, hoursEach, ownStep }) =>
    `O cenário base é o snapshot: cada carga na potência declarada, sem sua curva. As curvas têm até ${counted(steps, 'passo')} de ${fixed(60 * hoursEach, hoursEach < 1 / 60 ? 2 : 0)} min.` +
    (ownStep ? ` O Solve do próprio arquivo termina no passo ${ownStep}.` : ''),
  'dss-multiplier': ({ name: option, value }) => `${option} é ${fixed(value, 3)}, e foi aplicado.`,
  'dss-last-circuit': ({ circuits }) =>
    `Os scripts criam ${counted(circuits, 'circuito')}, e o último foi lido.`,
  'dss-bases-assumed': () =>
    'Não há CalcVoltageBases, portanto a base de cada barra é sua tensão nominal, dada pelas fontes e pelos transformadores.',
  'dss-bases-far': ({ ids }) =>
    `Nenhuma tensão de base está perto da tensão de ${counted(ids.length, 'barra')}, cujos valores em pu serão enganosos: ${list(ids)}.`,
  'dss-limits-assumed': ({ vMinPu, vMaxPu }) =>
    `Os limites de tensão são de ${fixed(vMinPu, 2)} a ${fixed(vMaxPu, 2)} pu.`,
  'dss-ganged': ({ ids }) => `Estas chaves se movem junto com a chave vizinha de outra fase: ${list(ids)}.`,
  'dss-no-switches': () =>
    'Nenhuma linha está marcada como chave, por switch=yes ou por um SwtControl, portanto nenhuma pode ser manobrada.',
  'dss-stated-output': ({ ids }) =>
    `O armazenamento fica na potência declarada em todos os passos: ${list(ids)}.`,
  'dss-shapes-padded': ({ ids }) =>
    `Estas curvas têm menos valores que npts, e os demais são 0: ${list(ids)}.`,
  'dss-shapes-sampled': ({ ids }) =>
    `Estas curvas têm pontos em outros instantes, e foram tomadas a cada passo: ${list(ids)}.`,
  'dss-bus-assumed': ({ ids }) =>
    `Estes elementos têm um terminal sem barra, que fica desconectado: ${list(ids)}.`,
  'dss-unsupplied': ({ ids, kw }) =>
    `${counted(ids.length, 'carga')}, de ${fixed(kw, 1)} kW ao todo, com uma fase sem suprimento hoje: ${list(ids)}.`,
  'dss-disabled': ({ ids }) =>
    `${counted(ids.length, 'elemento')} fora de serviço, por abertura, desabilitação ou ligação a um elemento assim: ${list(ids)}.`,
  'dss-controls-off': ({ ids }) => `Os controles, pois o arquivo define ControlMode=Off: ${list(ids)}.`,
  'dss-skipped': ({ names }) => `Comandos que não alteram o circuito: ${listed(names)}.`,
  'dss-objects-skipped': ({ names }) => `Classes que não alteram o fluxo de potência: ${listed(names)}.`,
  'dss-coordinates-adopted': ({ path }) =>
    `O modelo não posiciona nenhuma barra, então as coordenadas são as de ${JSON.stringify(path)}, na mesma pasta.`,
  'dss-coordinates-missing': ({ path }) => `As coordenadas, pois ${JSON.stringify(path)} não foi encontrado.`,
  'dss-coordinates-skipped': ({ rows }) => `Linhas que não são uma barra e dois números: ${listed(rows)}.`,
};
