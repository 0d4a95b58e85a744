import type { CommonFaultValues, Expectation, Limited } from '../../core/model/faults';
import { unreadKind } from './file-kinds';
import { JOB_FAULTS } from './job-faults';
import { fixed, plain } from '../common/numbers';
import { listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';
import { named } from './names';

const EXPECTATIONS: Record<Expectation, string> = {
  number: 'não é um número',
  positive: 'deve ser maior que zero',
  'not-negative': 'não pode ser negativo',
  whole: 'não é um número inteiro',
  flag: 'deve ser 1 ou 0, sim ou não, ou, para uma chave, aberta ou fechada',
  boolean: 'deve ser true ou false',
  protection: 'deve ser breaker (disjuntor) ou fuse (fusível)',
  'open-end': 'deve ser both, from ou to ou, para as extremidades com chave, any',
  parting: 'deve ser both, from ou to',
  longitude: 'não é uma longitude, de -180 a 180 graus; coordenadas planas vão em x e y',
  latitude: 'não é uma latitude, de -90 a 90 graus; longitude e latitude podem estar trocadas',
  path: 'deve ser uma só linha, escrita como LINESTRING (lon lat, lon lat, …) com pontos decimais',
  point: 'deve ser uma longitude e uma latitude',
  text: 'deve ser texto, entre aspas',
  list: 'deve ser uma lista',
  object: 'deve ser um objeto',
};

const ENTITIES = { shape: 'curva', bus: 'barra', branch: 'ramo', scenario: 'cenário' };

function numberHint(value: string, expected: Expectation): string {
  if (expected !== 'number') return '';
  if (/^[+-]?\d*[.,][\d.,]+$/.test(value)) return '; use sempre o mesmo separador decimal';
  if (value === '#UNCALCULATED')
    return '; a fórmula ainda não tem resultado, então abra a planilha e salve-a de novo';
  return /^"[+-]?[\d.]+"$/.test(value) ? '; escreva sem aspas' : '';
}

const LIMITED: Record<Limited, (limit: number) => string> = {
  bytes: (limit) => `${limit / 1e6} MB`,
  unpacked: (limit) => `${limit / 1e6} MB para uma planilha ou um zip descompactados`,
  buses: (limit) => `${fixed(limit, 0)} barras`,
  branches: (limit) => `${fixed(limit, 0)} ramos`,
  rows: (limit) => `${fixed(limit, 0)} linhas por tabela`,
  columns: (limit) => `${fixed(limit, 0)} colunas por tabela`,
  cells: (limit) => `${fixed(limit, 0)} células por arquivo`,
  steps: (limit) => `${fixed(limit, 0)} passos`,
  shapes: (limit) => `${fixed(limit, 0)} curvas`,
  profileBytes: (limit) => `${limit / 1e6} MB`,
  nesting: (limit) => `${limit} níveis de aninhamento`,
};

/** Whole, since masters often differ only at the end of a long path. */
function firstFew(paths: readonly string[]): string {
  return listed(paths.map((path) => JSON.stringify(path)));
}

export const PLACES = { row: 'linha', line: 'linha' };

export const FAULTS: Wording<CommonFaultValues> = {
  ...JOB_FAULTS,
  'no-such-case': ({ name, bundled }) =>
    `Não há arquivo, pasta nem caso incluído ${JSON.stringify(name)}. Os casos incluídos são ${bundled.join(', ')}.`,
  unreadable: ({ cause }) => `Não foi possível ler (${cause}).`,
  'not-text': () =>
    'O arquivo não é texto, ou não está na codificação declarada ou escolhida. Salve-o de novo em UTF-8 ("CSV UTF-8" na planilha).',
  'unknown-file-type': ({ kind }) => unreadKind(kind),
  'bad-zip': () => 'O arquivo zip está danificado ou tem senha. Descompacte-o e envie os arquivos.',
  'empty-file': () => 'O arquivo está vazio.',
  'empty-folder': () =>
    'A pasta não tem tabelas nem modelo do OpenDSS. Para outro formato, indique o arquivo.',
  'empty-zip': () => 'O arquivo zip não contém tabelas, planilha nem caso.',
  'not-json': ({ cause }) => `O arquivo não é um JSON válido (${cause.replace(/[\s\p{Cc}]+/gu, ' ')}).`,
  'not-a-case': () => 'O arquivo não é um caso do Openpoint: falta "format": "openpoint-case".',
  'newer-format': ({ version, supported }) =>
    `O arquivo está na versão ${version} do formato, e este Openpoint lê até a ${supported}. Atualize o Openpoint.`,
  'missing-table': ({ table }) =>
    `Falta a tabela de ${named(table)}. Envie-a com as outras, como ${table}.csv ou uma aba.`,
  'empty-table': () => 'A tabela está vazia: precisa ao menos do cabeçalho.',
  'unclosed-quote': () => 'Uma célula abre aspas e não as fecha, ou tem texto depois delas.',
  'too-large': ({ what, limit }) => `Os dados passam do limite de ${LIMITED[what](limit)}.`,
  'bad-workbook': () =>
    'A planilha está danificada, tem senha ou não é .xlsx. Salve-a de novo como .xlsx, ou suas abas como CSV.',
  'workbook-needs-await': () => 'loadCase não lê planilhas. Use await readCase(path).',
  'several-cases': ({ other }) =>
    `Este arquivo é um caso completo e não pode ser lido junto com ${quoted(other)}. Abra um caso por vez.`,
  'no-master': () =>
    'Nenhum destes arquivos do OpenDSS cria um circuito. Adicione o arquivo mestre, que tem "New Circuit".',
  'several-masters': ({ masters }) =>
    `Há ${masters.length} arquivos mestres. Escolha um: ${firstFew(masters)}.`,
  'unknown-master': ({ name, masters }) =>
    `Não há o arquivo ${quoted(name)}.${masters.length > 0 ? ` Escolha entre ${firstFew(masters)}.` : ''}`,
  'unknown-table': () =>
    'Nem o nome nem o cabeçalho dizem se a tabela é de barras, ramos ou cenários. Indique qual é.',
  'repeated-table': ({ table, other }) =>
    `Tanto esta quanto ${other} parecem ser a tabela de ${named(table)}. Indique qual ignorar.`,
  'no-header': () => 'A tabela não tem cabeçalho. Inclua um, ou indique o que há em cada coluna.',
  'ambiguous-decimal': ({ cell }) =>
    `${quoted(cell)} pode ser ${cell.replace(/[.,]/, '')} ou ${plain(Number(cell.replace(',', '.').replace('−', '-')))}, e nenhum outro número tira a dúvida. Escolha o separador decimal.`,
  'unit-needed': ({ header, units }) =>
    `A coluna ${quoted(header)} não indica unidade e pode estar em ${units.join(', ')}. Escolha uma, ou escreva-a no cabeçalho: ${quoted(`${header} (${units[0]})`)}.`,
  'unit-foreign': ({ header, unit, units }) =>
    `A coluna ${quoted(header)} indica a unidade ${quoted(unit)}, e seu campo aceita ${units.join(', ')}. Converta os valores, ou escolha a unidade em que estão.`,
  'ambiguous-flag': ({ cell, header }) =>
    `Em ${quoted(header)}, ${quoted(cell)} tem duas leituras. Escreva sim ou não ou, para uma chave, aberta ou fechada.`,
  'repeated-load': ({ bus }) =>
    `A linha de um ramo dá este valor à barra de destino, e a barra ${quoted(bus)} já tem um. Informe-o uma só vez, ou ignore a coluna.`,
  'endless-range': ({ bus }) =>
    `A barra ${quoted(bus)} não é fonte, então sua faixa de reativos é de despacho e precisa de extremos finitos.`,
  'kv-needed': () => 'Falta a coluna kv. Inclua-a, ou informe uma tensão nominal para todas as barras.',
  'base-needed': ({ header }) =>
    `A coluna ${quoted(header)} é relativa a uma base. Informe a potência de base em MVA.`,
  'length-needed': ({ header }) =>
    `A coluna ${quoted(header)} é por quilômetro, então a tabela precisa de um comprimento com unidade, como "Comprimento (km)".`,
  'missing-column': ({ column }) => `Falta no cabeçalho a coluna obrigatória ${column}.`,
  'repeated-column': ({ column }) => `${quoted(column)} aparece duas vezes.`,
  'unnamed-column': ({ position }) => `A coluna ${position} tem valores, mas não tem cabeçalho.`,
  'unknown-field': ({ name, known }) =>
    known
      ? `Coluna desconhecida: ${quoted(name)}. As colunas são ${known.join(', ')}; observações vão em notes.`
      : `Campo desconhecido: ${quoted(name)}.`,
  'extra-cells': ({ expected, found }) =>
    `A linha tem ${found} células, e o cabeçalho, ${expected}. Procure uma vírgula decimal, ou uma vírgula em um nome sem aspas.`,
  'missing-cells': ({ expected, found }) =>
    `A linha tem ${found} células e o cabeçalho ${expected}, então os valores podem estar nas colunas erradas. Inclua a célula que falta, mesmo vazia.`,
  'missing-value': () => 'É preciso informar um valor.',
  'bad-value': ({ value, expected }) =>
    `${expected === 'text' ? value : quoted(value)} ${EXPECTATIONS[expected]}${numberHint(value, expected)}.`,
  'repeated-id': ({ entity, id }) => `Nome repetido: já existe ${ENTITIES[entity]} ${quoted(id)}.`,
  'unknown-id': ({ entity, id }) => `Não existe ${ENTITIES[entity]} ${quoted(id)}.`,
  'reserved-name': ({ name }) => `O nome ${quoted(name)} é reservado. Dê outro ao cenário.`,
  'repeated-change': ({ scenario, bus }) =>
    `O cenário ${quoted(scenario)} lista a barra ${quoted(bus)} duas vezes.`,
  'self-loop': ({ branch, bus }) => `O ramo ${quoted(branch)} liga a barra ${quoted(bus)} a ela mesma.`,
  'crossed-limits': ({ bus, lower, upper }) =>
    `Na barra ${quoted(bus)}, o limite inferior (${plain(lower)}) está acima do superior (${plain(upper)}).`,
  'source-only': ({ bus }) => `Este valor só se aplica a fontes, e a barra ${quoted(bus)} não é uma.`,
  'wrong-count': ({ expected, found }) => `Tem ${found} valores e precisa de ${expected}.`,
  'not-allowed': ({ value }) => `${value} não é permitido aqui.`,
  'unknown-element': ({ id }) => `O circuito não tem o elemento ${quoted(id)}.`,
  'circuit-differs': ({ id }) => `O circuito não concorda com as barras e os ramos quanto a ${quoted(id)}.`,
  'no-source': () => 'Não há fonte. Marque ao menos uma barra de subestação como fonte.',
  'lone-source': ({ bus }) => `A fonte ${quoted(bus)} não tem nenhum ramo.`,
  'unlinked-bus': ({ bus }) =>
    `Nenhum ramo liga a barra ${quoted(bus)} a uma fonte, mesmo com todas as chaves fechadas.`,
};
