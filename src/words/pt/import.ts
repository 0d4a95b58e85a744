import type { NoteKind, NoteValues } from '../../core/model/notes';
import { kw, plain } from '../numbers';
import { counted, listed, quoted } from '../phrases';
import type { Wording } from '../phrases';
import { DROPPED, FOREIGN_NOTES } from './foreign';
import { named } from './names';

export const NOTE_HEADINGS: Record<NoteKind, string> = {
  read: 'Lido',
  assumed: 'Suposto',
  'left-out': 'Ignorado',
};

export const NOTES: Wording<NoteValues> = {
  ...FOREIGN_NOTES,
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
  'columns-left-out': ({ headers }) =>
    `${headers.length === 1 ? 'A coluna' : 'As colunas'} ${listed(headers.map(quoted))}.`,
  'table-left-out': () => 'Não foi lida como tabela de barras, ramos ou cenários.',
  'about-left-out': () => 'A descrição e os créditos do caso, que não têm lugar nas tabelas.',
  'ids-respelt': ({ ids }) =>
    `A grafia exata de ${listed(ids.map(quoted))}: uma tabela não guarda espaços nas pontas, caracteres de controle nem acentos separados.`,
};
