import { timeText } from '../../core/io/saved/pack-profiles';
import type { ProfileFaultValues, ProfileNoteValues } from '../../core/model/profile-codes';
import { fixed, plain } from '../common/numbers';
import { counted, list, listed, quoted } from '../common/phrases';
import type { Wording } from '../common/phrases';

function atRows(rows: readonly number[]): string {
  return `${rows.length === 1 ? 'na linha' : 'nas linhas'} ${listed(rows)}`;
}

export const PROFILE_FAULTS: Wording<ProfileFaultValues> = {
  'ambiguous-date': ({ cell }) =>
    `Em ${quoted(cell)}, tanto o dia como o mês podem vir primeiro, e nenhuma outra data mostra qual. Escolha a ordem.`,
  'bad-time': ({ cell }) =>
    `${quoted(cell)} não é uma data ou hora como as outras. Escreva 2016-01-31 18:00, ou 31/01/2016 18:00.`,
  'no-steps': () => 'A tabela de curvas não tem linhas de números. Ela precisa de uma linha por passo.',
  'no-shape-column': () => 'A tabela não tem nenhuma curva. Ela precisa de uma coluna de números por curva.',
  'no-load-shapes': () => 'O arquivo não define nenhum LoadShape com valores.',
  'missing-factor': () =>
    'A curva não tem valor aqui. Toda curva precisa de um em cada passo: preencha-o, ou apague a linha.',
  'values-needed': ({ name, peak }) =>
    `${quoted(name)} chega a ${plain(peak)}, o que é muito para um fator. Diga se os valores são fatores, porcentagens ou kW.`,
  'steps-differ': ({ other, count, otherCount }) =>
    `Há ${counted(count, 'passo')} aqui, e ${fixed(otherCount, 0)} em ${other}. Dê a ambos os mesmos passos, ou uma coluna de datas.`,
  'times-apart': ({ other }) => `Não há nenhum horário em comum com ${other}.`,
  'hours-differ': ({ other, hours, otherHours }) =>
    `Os passos duram ${plain(hours * 60)} min aqui, e ${plain(otherHours * 60)} min em ${other}. Dê a ambos os mesmos passos.`,
  'unknown-shape': ({ name, known }) =>
    `Curva desconhecida: ${quoted(name)}. ${known.length > 0 ? `As curvas são ${list(known)}.` : 'O caso não tem curvas: forneça-as com ele, como profiles.csv ou uma aba com esse nome.'}`,
  'profiles-alone': () => 'Estas são curvas, que pertencem a um caso. Forneça-as junto com os arquivos dele.',
  'profiles-with-phases': () =>
    'Um caso com fases toma suas curvas dos LoadShapes do próprio modelo, e não de uma tabela.',
};

export const PROFILE_NOTES: Wording<ProfileNoteValues> = {
  'profiles-read': ({ names, steps, hours, first, last }) =>
    `${counted(names.length, 'curva')} (${list(names)}) em ${counted(steps, 'passo')}, ${fixed(hours, hours % 1 ? 2 : 0)} h ao todo${first === undefined || last === undefined ? '' : `, de ${timeText(first)} a ${timeText(last)}`}.`,
  'hour-assumed': () => 'Nenhuma coluna dá horários ou durações, então cada passo dura uma hora.',
  'day-first-assumed': ({ cell }) => `Datas com pontos, como ${quoted(cell)}, têm o dia primeiro.`,
  'stamps-end-steps': () => 'Os dias vão até 24:00 e não têm 00:00, então cada horário é o fim do seu passo.',
  'steps-reversed': () => 'A linha mais recente vem primeiro, então a ordem dos passos foi invertida.',
  'clock-changes': ({ times }) =>
    `O horário de verão começa ou termina em ${listed(times.map(timeText))}. Cada passo mantém sua duração.`,
  'time-gaps': ({ rows, missing }) =>
    `O horário dá um salto ${atRows(rows)}, com ${counted(missing, 'passo')} em falta. Nada é preenchido, e nenhum passo é alongado.`,
  'time-repeats': ({ rows }) =>
    `O horário se repete ou recua ${atRows(rows)}. Cada linha conta como um passo inteiro.`,
  'time-uneven': ({ rows }) =>
    `O horário foge do intervalo usual ${atRows(rows)}. Nenhuma duração é alterada.`,
  'percent-read': ({ names }) => `Em porcentagem: ${list(names)}.`,
  'factors-large': ({ name, peak }) =>
    `Os valores são fatores, embora ${quoted(name)} chegue a ${plain(peak)}. Se são porcentagens ou kW, diga isso, ou escreva no cabeçalho: ${quoted(`${name} (kW)`)}.`,
  'peak-scaled': ({ names }) =>
    `Escaladas para um pico de 1, de modo que a potência de cada barra é o seu pico: ${list(names)}.`,
  'power-shared': ({ names }) =>
    `As barras que seguem uma curva em kW repartem esses kW entre si, na proporção de suas potências: ${list(names)}.`,
  'power-given': ({ ids }) =>
    `Barras sem potência própria receberam sua parte do pico da curva: ${list(ids)}.`,
  'q-paired': ({ names }) => `Q segue a curva que acompanha a de P: ${list(names)}.`,
  'q-unpaired': ({ name, stem }) =>
    `Q segue a mesma curva que P. Para que siga ${quoted(name)}, dê essa curva em q_profile, ou ${quoted(stem)} em load_profile.`,
  'shapes-by-bus': ({ ids }) => `Cada uma destas barras segue a curva que tem o seu nome: ${list(ids)}.`,
  'shapes-unfollowed': () => 'Nenhuma barra segue uma curva ainda, então todos os passos são iguais.',
  'shapes-repeated': ({ names }) => `Curvas mais curtas que a maior recomeçam ao terminar: ${list(names)}.`,
  'profiles-replaced': () => 'As curvas do próprio caso, em favor das fornecidas.',
  'steps-left-out': ({ count }) => `${counted(count, 'passo')} que as outras curvas não têm.`,
  'profiles-past-workbook': () =>
    'As curvas, grandes demais para uma pasta de trabalho que possa ser lida de novo. CSV e JSON as guardam.',
};
