import type { Placement } from '../../core/model/devices';
import { plain } from '../../words/common/numbers';
import { pt } from './text.pt';
import type { devicesEn } from './devices.en';

const one = (each: Placement): string =>
  each.kind === 'capacitor'
    ? `capacitor de ${plain(each.kvar)} kvar na barra ${each.bus}`
    : `gerador de ${plain(each.kw)} kW na barra ${each.bus}`;

const ALONE = { switching: 'só com manobras', devices: 'só com equipamentos' };

export const devicesPt: typeof devicesEn = {
  ...pt.devices,
  capacitors: 'Capacitores, até',
  generators: 'Geradores, até',
  capacitorSize: 'Potência do capacitor',
  generatorSize: 'Potência do gerador',
  outputOf: (names) =>
    `Produção do gerador em ${names.length > 3 ? `${names[0]} a ${names.at(-1)}` : names.join(', ')}`,
  fullOutput: 'fração da potência; 1 em cada',
  sites: 'Barras candidatas',
  everyBus: 'todas, menos fontes e reservas',
  addSelected: 'Incluir as selecionadas',
  install: 'Instalar',
  list: (placements) => placements.map(one).join('; '),
  built: 'Estes equipamentos agora fazem parte do caso. Desfazer os retira, junto com as manobras.',
  staleDevices: 'Seus equipamentos não podem ser mostrados nem aplicados no caso editado.',
  iterationNote: 'Cada iteração é desenhada só com as chaves, sem os equipamentos.',
  dispatch: 'Despacho de reativos',
  scenario: 'Cenário',
  injected: 'Injeção (barra: kvar)',
  noneBinds: 'Nenhum limite ativo.',
  priceNote:
    'O custo de um limite é a perda que se evitaria ao relaxá-lo: uma estimativa para pequenas variações.',
  firstOf: (shown, all) => `Os primeiros ${shown} de ${all} cenários.`,

  compare: 'Comparar manobras, equipamentos e ambos',
  comparison: 'Manobras, equipamentos e ambos',
  ways: { switching: 'Só manobras', devices: 'Só equipamentos', both: 'Ambos' },
  saving: 'Economia',
  together: (both, beyond, better) =>
    `Juntos, economizam ${both}, ou ${beyond} a mais do que ${ALONE[better]}.`,
  noGain: (better) => `Juntos, não economizam mais do que ${ALONE[better]}.`,
  overlap: (amount) => `As duas economias se sobrepõem: somá-las exagera o ganho em ${amount}.`,
  synergy: (amount) => `São ${amount} a mais do que a soma das duas economias.`,
  unproven: 'Nem todas as execuções foram comprovadas: estes são os melhores valores encontrados.',
};
