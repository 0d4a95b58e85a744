import { isCarried, TABLE_FIELDS } from './fields';
import { TABLE_ROLES } from '../common/import-types';
import type { ColumnChoice, TableRole } from '../common/import-types';

/** Without case, accents or punctuation. A question mark stays: it is what Windows makes of Ω and µ. */
export function plain(text: string): string {
  return text
    .slice(0, 200)
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ω', 'ohm')
    .replaceAll('μ', 'u')
    .replace(/(^|[([])°/, '$1deg')
    .replace(/\?\s*$/, '')
    .replace(/[^\p{L}\p{N}%?#]/gu, '');
}

const BUS =
  'bus busid busno busnumber busname busi node nodeid barra barramento idbarra numerodabarra nodabarra no';
const NUMBER = 'id # n nr num number numero codigo code';
const KV =
  'kv basekv nominalkv kvbase kvnominal vn un vnom vbase nominalvoltage basevoltage tensaonominal tensaobase tensaodebase nominal v u voltage tensao';
const CAPACITOR = 'qshunt qsh capacitor bancodecapacitores condensador';
const POWERS = {
  p_kw: 'p pd pl pc pload loadp load demand activepower realpower activeload realload realpowerload activepowerload loadatreceivingend receivingendload carga cargap pcarga cargaativa demanda demandaativa potenciaativa potenciaactiva',
  q_kvar:
    'q qd ql qc qload loadq load demand reactivepower reactiveload reactivepowerload loadatreceivingend receivingendload carga cargaq qcarga cargareativa demanda demandareativa potenciareativa potenciareactiva',
  gen_kw: 'gen pg pgen genp generation geracao geracaoativa pgerada generationp geracaop',
  gen_kvar: 'gen qg qgen genq generation geracao geracaoreativa qgerada generationq geracaoq',
};

function inDegrees(names: string): string {
  return names.replace(/\w+/g, '$& $&deg $&degrees $&graus $&wgs84');
}

/** What each column may be called, before any unit. */
const NAMES: Record<TableRole, Partial<Record<string, string>>> = {
  buses: {
    id: `${NUMBER} ${BUS}`,
    kv: KV,
    ...POWERS,
    source: 'source issource slack swing substation fonte subestacao referencia isasource efonte',
    v_pu: 'v u vm vset voltage sourcevoltage tensao tensaodafonte heldvoltage tensaofixa',
    angle_deg: 'angle va theta voltageangle sourceangle angulo angulodafonte angulodatensao defasagem',
    vmin_pu: 'vmin umin minv minvm minvoltage minimumvoltage tensaomin tensaominima lowestvoltage',
    vmax_pu: 'vmax umax maxv maxvm maxvoltage maximumvoltage tensaomax tensaomaxima highestvoltage',
    shunt_kvar: `shunt ${CAPACITOR} capacitorq qdocapacitor`,
    shunt_kw: 'shunt pshunt psh shuntp pemderivacao',
    p_min_kw: 'pmin minp leastp minsupply pminima',
    p_max_kw: 'pmax maxp mostp maxsupply pmaxima',
    q_min_kvar: 'qmin minq leastq minsupply mindispatch qminima despmin',
    q_max_kvar: 'qmax maxq mostq maxsupply maxdispatch qmaxima despmax',
    load_profile: 'profile loadshape shape yearly curva curvadecarga perfil perfildecarga',
    q_profile: 'qshape curvaq curvadeq perfilq',
    gen_profile: 'genshape generationprofile generationshape curvadegeracao perfildegeracao',
    customers:
      'customer ncustomers numcustomers numcust ncust numberofcustomers noofcustomers customercount consumers clientes consumidores nclientes noclientes nodeclientes numerodeclientes nconsumidores nodeconsumidores numerodeconsumidores unidadesconsumidoras uc ucs',
    priority: 'loadpriority restorationpriority prioridade prioridadedacarga',
    x: 'x xm coordx xcoord coordenadax positionx drawnatx posicaox',
    y: 'y ym coordy ycoord coordenaday positiony drawnaty posicaoy',
    lon: inDegrees('lon long lng longitude'),
    lat: inDegrees('lat latitude'),
  },
  branches: {
    id: `${NUMBER} no branch branchid branchno branchnumber brno linenumber line lineid lineno ramo linha trecho circuito`,
    from: 'from frombus busfrom fbus fromnode sendingbus sendingend sendingnode sendingendbus sendingendnode send sending sdbus de debarra barrade origem barraorigem barradeorigem barrainicial noinicial dabarra',
    to: 'to tobus busto tbus tonode receivingbus receivingend receivingnode receivingendbus receivingendnode receive receiving rcbus rvbus para parabarra barrapara destino barradestino barradedestino barrafinal nofinal paraabarra',
    r_ohm: 'r resistance resistencia',
    x_ohm: 'x reactance reatancia reactancia',
    closed:
      'closed isclosed normallyclosed fechado fechada normalmentefechada normalmentefechado nc nf nonc ncno nanf nfna status state switchstate estado estadodachave situacao closedtoday estafechado fechadohoje',
    open: 'open isopen normallyopen aberto aberta normalmenteaberta normalmenteaberto na estaaberto',
    switchable: 'switchable hasswitch manobravel chaveavel comutavel seccionavel temchave hasaswitch',
    remote:
      'isremote remotecontrol remotecontrolled isremotecontrolled scada telecomandada telecomandado etelecomandada remota',
    locked: 'locked bloqueado bloqueada islocked estatravado travado',
    max_a:
      'max imax maxi maxcurrent rating ampacity limit ampacidade capacidade correntemax correntemaxima limite',
    max_from_a:
      'maxfrom imaxfrom maxifrom fromrating ratingfrom maxcurrentfrom correntemaximade correntemaximanaorigem ampacidadenaorigem ratingatthefrombus ratingatthefromend limitenaorigem',
    max_kva:
      'smax maxs sn snom ratedpower maxpower rating max limit potencianominal potenciamaxima capacidade limite',
    b_us: 'b susceptance susceptancia suscetancia charging',
    g_us: 'g conductance condutancia leakage',
    open_end: 'openend extremidadeaberta opensat abreem',
    open_at: 'openat partedat abertoem abertaem opentodayat abertohojeem',
    from_switch:
      'fromswitch switchfrom switchatfrom chavede chavedeorigem chavenaorigem chaveorigem switchatthefrombus switchatthefromend',
    to_switch:
      'toswitch switchto switchatto chavepara chavededestino chavenodestino chavedestino switchatthetobus switchatthetoend',
    is_line: 'isline elinha ehlinha isaline eumalinha',
    out_of_service:
      'outofservice foradeservico foradeoperacao desativado desativada isoutofservice estaforadeservico',
    in_service: 'inservice emservico emoperacao isinservice estaemservico',
    tap: 'tap tape tapratio relacaodetap',
    length_km: 'length len l comprimento extensao',
    failures_per_year:
      'failures faults failurerate faultrate lambda λ falhas taxadefalha taxadefalhas taxafalha',
    repair_h:
      'repair repairtime timetorepair meantimetorepair mttr reparo tempodereparo tempomediodereparo tempodereparacao',
    protection: 'protectivedevice protectiondevice protecao proteccao dispositivodeprotecao',
    path: 'path route wkt geometry geom pathwkt tracado trajeto percurso caminho geometria tracadowkt',
    ...POWERS,
    shunt_kvar: CAPACITOR,
    kv: KV,
  },
  scenarios: { scenario: 'scenario cenario', bus: BUS, ...POWERS },
};

const UNIT_SPELLINGS: Partial<Record<string, string>> = {
  Ω: 'ohm ohms',
  'Ω/km': 'ohmkm ohmskm ohmperkm ohmporkm',
  'µS/km': 'uskm usperkm',
  '1/yr':
    'yr year 1yr 1year peryear peryr ayear fyr fyear failuresyr failuresyear faultsyr faultsyear ano 1ano porano fano falhasano',
  '1/yr/km':
    '1yrkm km perkm porkm kmyr kmyear yrkm yearkm 1kmyr 1kmyear fkmyr fyrkm perkmyear perkmperyear peryearperkm kmano anokm 1kmano fkmano falhaskmano porkmano porkmporano',
  h: 'h hr hrs hours horas',
  A: 'a amp amps amperes',
  deg: 'deg degree degrees grau graus',
  '%': '% percent pct',
};

function spellingsOf(unit: string): string[] {
  return UNIT_SPELLINGS[unit]?.split(' ') ?? [plain(unit)];
}

/** The one of `units` that `text` spells. */
export function unitNamed(text: string, units: readonly string[]): string | undefined {
  return units.find((unit) => spellingsOf(unit).includes(plain(text)));
}

/** Headers that are a unit and nothing else, or that mean nothing sure without one. */
const BARE_UNITS = new Set(['p_kw', 'q_kvar', 'length_km']);
const VAGUE = new Set([
  'v',
  'u',
  'nominal',
  'voltage',
  'tensao',
  'max',
  'limit',
  'limite',
  'rating',
  'capacidade',
]);

function dictionaryOf(role: TableRole): Map<string, ColumnChoice> {
  const dictionary = new Map<string, ColumnChoice>();
  const add = (name: string, choice: ColumnChoice): void => {
    if (!dictionary.has(name)) dictionary.set(name, choice);
  };
  const linked: [string, ColumnChoice][] = [];
  for (const { field, units } of TABLE_FIELDS[role]) add(plain(field), { field, unit: units.at(0) });
  for (const { field, units } of TABLE_FIELDS[role]) {
    const names = NAMES[role][field]?.split(' ') ?? [];
    for (const name of names.filter((other) => !VAGUE.has(other)))
      add(name, field === 'kv' && name.includes('kv') ? { field, unit: 'kV' } : { field });
    for (const unit of units) {
      for (const spelling of spellingsOf(unit)) {
        for (const name of names) {
          add(name + spelling, { field, unit });
          for (const link of ['in', 'em']) linked.push([name + link + spelling, { field, unit }]);
        }
        if (BARE_UNITS.has(field) && spelling.length > 1) add(spelling, { field, unit });
      }
    }
    // Our own header, with its unit said again.
    for (const unit of units.slice(0, 1)) add(plain(field + unit), { field, unit });
  }
  // These come last, or Vmin (%) would be read as "Vm in %".
  for (const [name, choice] of linked) add(name, choice);
  return dictionary;
}

const dictionaries: Partial<Record<TableRole, Map<string, ColumnChoice>>> = {};

/** The column that a header names. It has no unit if the header has none. */
export function columnNamed(header: string, role: TableRole): ColumnChoice | undefined {
  // Without its punctuation, b_us spells "bus".
  if (role === 'branches' && /^\W*bus\W*$/i.test(header)) return undefined;
  return (dictionaries[role] ??= dictionaryOf(role)).get(plain(header));
}

/** Columns for the reader's eye, which are passed over. Any other unknown one might be a misspelt load. */
export function isRemark(header: string): boolean {
  return /^(name|label|description|(note|comment|remark|nota|comentario)s?|nome|descricao|obs|observacao|observacoes)$/.test(
    plain(header),
  );
}

export interface HeaderMatch {
  readonly role: TableRole;
  /** How many of the role's columns the row names. */
  readonly score: number;
}

/** The kind of table that a row would be the header of. */
export function matchHeader(cells: readonly string[]): HeaderMatch | undefined {
  const [buses, branches, scenarios] = TABLE_ROLES.map(
    (role) => new Set(cells.slice(0, 100).flatMap((cell) => columnNamed(cell, role)?.field ?? [])),
  );
  if (scenarios.has('scenario') && scenarios.size > 1) return { role: 'scenarios', score: scenarios.size };
  const hasEnds = branches.has('from') && branches.has('to');
  if (!hasEnds) for (const field of branches) if (isCarried(field)) branches.delete(field);
  const isBranches = hasEnds || branches.size > buses.size;
  const score = isBranches ? branches.size : buses.size;
  return score > 1 ? { role: isBranches ? 'branches' : 'buses', score } : undefined;
}

const HEAD_ROWS = 60;

/** The row near the top that names the most columns, counted from 1. */
export function findHeader(
  rows: readonly (readonly string[])[],
): (HeaderMatch & { row: number }) | undefined {
  let best: (HeaderMatch & { row: number }) | undefined;
  for (let [at, seen] = [0, 0]; at < rows.length && seen < HEAD_ROWS; at++) {
    if (!rows[at].some((cell) => cell.trim())) continue;
    seen++;
    const match = matchHeader(rows[at]);
    if (match && match.score > (best?.score ?? 0)) best = { ...match, row: at + 1 };
  }
  return best;
}

const TABLE_NAMES: Record<TableRole, RegExp> = {
  buses: /^(bus|buses|busses|busdata|nodes?|barras?|barramentos?|nos)$/,
  branches: /^(branch|branches|branchdata|lines?|linedata|ramos?|linhas?|trechos?)$/,
  scenarios: /^(scenarios?|cenarios?)$/,
};

/** The kind of table that a file or a sheet is named as. */
export function roleNamed(name: string): TableRole | undefined {
  const stem = plain(name.replace(/\.(csv|tsv|txt)$/i, ''));
  return TABLE_ROLES.find((role) => TABLE_NAMES[role].test(stem));
}
