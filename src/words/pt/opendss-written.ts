import type { NotInModel, OpenDssWrittenNoteValues } from '../../core/model/opendss-written';
import { counted, listed } from '../common/phrases';
import type { Wording } from '../common/phrases';

const NOT_IN_MODEL: Record<NotInModel, string> = {
  'voltage-limits': 'Os limites de tensão: ao reler o modelo, toda barra fica com 0,90 a 1,10 pu.',
  'source-limits': 'Os limites de potência das fontes.',
  dispatch: 'O despacho de reativos: essas barras ficam só com as potências fixas, e as perdas podem mudar.',
  ratings: 'Capacidades por terminal ou em kVA: cada ramo fica com a menor, como corrente na tensão nominal.',
  'open-ends':
    'Algumas das formas de abrir um ramo com admitância shunt: fora do estado atual, as perdas podem mudar.',
  idle: 'Ramos fora de serviço, abertos sem chave ou que nunca podem ser alimentados.',
  courses: 'Os comprimentos e traçados dos ramos: cada linha tem toda a impedância em um comprimento de 1.',
  'uneven-steps': 'As curvas, pois seus passos têm durações diferentes.',
  dates: 'As datas dos passos: um LoadShape conta as horas a partir do seu início.',
  'idle-shapes': 'Curvas que nenhuma barra segue.',
  'outage-data': 'Consumidores, prioridades, taxas de falha, tempos de reparo e proteção.',
  remote: 'Quais chaves são telecomandadas.',
  unlinked: 'Barras sem carga que nunca podem ser alimentadas, e fontes sem ramo.',
};

export const OPENDSS_WRITTEN_NOTES: Wording<OpenDssWrittenNoteValues> = {
  'script-written': ({ closes, opens }) =>
    closes + opens === 0
      ? 'Os arquivos do OpenDSS já têm este estado, então o script não muda nada.'
      : `Executado depois do arquivo mestre, o script fecha ${counted(closes, 'ramo')} e abre ${opens}. Ele traz só o estado das chaves.`,
  'names-made-plain': ({ ids }) =>
    `Nomes que o OpenDSS não aceita foram trocados, conforme a lista no arquivo: ${listed(ids)}.`,
  'branches-split': ({ ids }) =>
    `Ramos que não cabem em um só elemento do OpenDSS viraram vários em série, com novas barras entre eles: ${listed(ids)}.`,
  'impedance-given': ({ ids }) => `Ramos de impedância nula receberam uma desprezível: ${listed(ids)}.`,
  'scenarios-as-steps': ({ ids }) =>
    `Os cenários são os pontos de curvas diárias, a partir do primeiro: ${listed(ids)}.`,
  'profiles-as-yearly': ({ steps, hours }) =>
    `As curvas são LoadShapes anuais: solve mode=yearly number=${steps} stepsize=${hours * 3600} as percorre.`,
  'not-in-model': ({ what }) => NOT_IN_MODEL[what],
};
