import type { NoteKind, NoteValues } from '../../core/model/notes';
import { fixed, kw, plain } from '../common/numbers';
import { counted, listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';
import { DROPPED, FOREIGN_NOTES } from './foreign';
import { DSS_NOTES } from './opendss';
import { OPENDSS_WRITTEN_NOTES } from './opendss-written';
import { PROFILE_NOTES } from './profiles';
import { named } from './names';

export const NOTE_HEADINGS: Record<NoteKind, string> = {
  read: 'Lido',
  assumed: 'Suposto',
  'left-out': 'Ignorado',
};

export const NOTES: Wording<NoteValues> = {
  ...FOREIGN_NOTES,
  ...DSS_NOTES,
  ...PROFILE_NOTES,
  ...OPENDSS_WRITTEN_NOTES,
  dropped: ({ what }) => DROPPED[what],
  'state-assumed': ({ header }) => `Em ${quoted(header)}, 1 ou sim foi entendido como fechada.`,
  'case-size': ({ buses, branches, open, scenarios, loadKw }) =>
    `${counted(buses, 'barra')}, ${counted(branches, 'ramo')} (${counted(open, 'aberto')}) e ${kw(loadKw)} de carga${scenarios > 0 ? `, com ${counted(scenarios, 'cenário')} além do base` : ''}.`,
  'table-read': ({ role, rows }) => `${counted(rows, 'linha')} de ${named(role)}.`,
  'columns-read': ({ columns }) =>
    `${columns.map(({ header, field, unit }) => `${quoted(header)} como ${field}${unit ? ` (em ${unit})` : ''}`).join(', ')}.`,
  'decimal-comma': () => 'Os números usam vírgula decimal.',
  'number-assumed': ({ cell, value }) =>
    `${quoted(cell)} foi lido como ${plain(value)}, seguindo o separador decimal dos outros números.`,
  'encoding-assumed': ({ encoding, sample }) =>
    `O texto não é UTF-8 e foi lido como ${encoding}. Se ${quoted(sample)} parecer errado, escolha outra codificação.`,
  'unit-assumed': ({ header, unit }) => `${quoted(header)} não indica unidade; foi adotado ${unit}.`,
  'kv-given': ({ kv }) => `As barras sem tensão nominal ficam com os ${plain(kv)} kV informados.`,
  'ids-numbered': () =>
    'Os ramos não têm identificador e foram numerados a partir de 1, na ordem das linhas.',
  'all-closed': () => 'Nenhuma coluna dá o estado das chaves, então todos os ramos estão fechados hoje.',
  'no-load-column': ({ column }) => `A tabela não tem valores de ${column}, que fica 0 em todas as barras.`,
  'rows-left-out': ({ rows, first }) =>
    `${rows.length === 1 ? 'Linha' : 'Linhas'} ${listed(rows)}, fora dos dados (${quoted(first)}).`,
  'rows-short': ({ rows }) =>
    `${rows.length === 1 ? 'Linha' : 'Linhas'} ${listed(rows)}: menos células que o cabeçalho. As que faltam foram tomadas como as últimas, e vazias.`,
  'comments-kept': ({ rows, first }) =>
    `${rows.length === 1 ? 'Linha' : 'Linhas'} ${listed(rows)}: leitura como dados, pois em uma tabela exportada ${quoted(first)} pode ser um nome. Apague a linha para ignorá-la.`,
  'marks-read': ({ header, mark }) =>
    `Em ${quoted(header)}, ${quoted(mark)} foi entendido como sim, e a célula vazia como não.`,
  'cells-merged': ({ ranges }) =>
    `O valor de uma célula mesclada vale para cada célula que ela cobre: ${listed(ranges)}.`,
  'ids-matched': ({ written, id, count }) =>
    `Não há barra ${quoted(written)}, que foi entendida como a barra ${quoted(id)}${count > 1 ? `; o mesmo vale para mais ${counted(count - 1, 'identificador', 'identificadores')}` : ''}.`,
  'names-alike': ({ names }) =>
    `${listed(names.map(quoted))} só diferem na grafia, e foram tomados como cenários distintos.`,
  'no-scenarios': () => 'A tabela não tem linhas, então não há cenário além do base.',
  'loads-at-to': () => 'A carga na linha de um ramo fica na barra de destino dele.',
  'sources-assumed': ({ ids }) =>
    `Nenhuma fonte foi indicada, então o alimentador começa ${ids.length === 1 ? 'na barra' : 'nas barras'} ${listed(ids.map(quoted))}.`,
  'ties-assumed': ({ ids }) =>
    `Nenhuma coluna dá o estado das chaves, então os ramos sem carga que fecham um laço estão abertos hoje: ${listed(ids.map(quoted))}.`,
  'no-dispatch': ({ ids }) =>
    `Uma faixa de reativos de -Inf a Inf fora de uma fonte foi entendida como nada a despachar, em ${listed(ids.map(quoted))}.`,
  'vmax-finite': ({ vMaxPu }) => `Uma tensão máxima infinita foi lida como ${plain(vMaxPu)} pu.`,
  'master-read': () => 'O arquivo mestre.',
  'file-found-elsewhere': ({ path }) => `Usado no lugar de ${quoted(path)}, que não foi encontrado.`,
  'files-left-out': ({ names }) =>
    `${names.length === 1 ? 'O arquivo' : 'Os arquivos'} ${listed(names.map(quoted))}.`,
  'buses-left-out': ({ ids }) =>
    `${ids.length === 1 ? 'Barra' : 'Barras'} ${listed(ids.map(quoted))}, sem carga e sem ligação com o resto: o caso guarda, e os cálculos ignoram.`,
  'columns-left-out': ({ headers }) =>
    `${headers.length === 1 ? 'A coluna' : 'As colunas'} ${listed(headers.map(quoted))}.`,
  'table-left-out': () => 'Não foi lida como tabela de barras, ramos, cenários ou curvas.',
  'about-left-out': () => 'A descrição e os créditos do caso, que não têm lugar nas tabelas.',
  'seems-swapped': ({ entity, ids }) =>
    `Longitude e latitude parecem trocadas ${entity === 'bus' ? 'nestas barras' : 'nestes traçados'}, e ficaram como escritas: ${listed(ids)}.`,
  'no-geometry': ({ buses, branches }) =>
    `A geometria das barras sem longitude e latitude (${listed(buses)})${branches.length > 0 ? ` e de seus ramos (${listed(branches)})` : ''}. Seus valores são gravados.`,
  'idle-unmapped': ({ ids }) => `Linhas fora de serviço: ${listed(ids)}.`,
  'no-results': () => 'Os resultados, pois o fluxo de potência ficou sem solução.',
  'paths-too-long': ({ ids, limit }) =>
    `Os traçados de ${listed(ids.map(quoted))}: uma célula de planilha guarda no máximo ${fixed(limit, 0)} caracteres. CSV e JSON os mantêm.`,
  'ids-respelt': ({ ids }) =>
    `A grafia exata de ${listed(ids.map(quoted))}: uma tabela não guarda espaços nas pontas, caracteres de controle nem acentos separados.`,
};
