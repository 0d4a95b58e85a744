function numbered(names: string): [string, number][] {
  return names.split(' ').map((name, index) => [name, index + 1]);
}

const BUS_TYPES = numbered('PQ PV REF NONE');

const BUS = numbered(
  'BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN LAM_P LAM_Q MU_VMAX MU_VMIN',
);

const BRANCH = numbered(
  'F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX PF QF PT QT MU_SF MU_ST MU_ANGMIN MU_ANGMAX',
);

const GEN = numbered(
  'GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN PC1 PC2 QC1MIN QC1MAX QC2MIN QC2MAX RAMP_AGC RAMP_10 RAMP_30 RAMP_Q APF MU_PMAX MU_PMIN MU_QMAX MU_QMIN',
);

/** MATPOWER's named constants. Columns count from 1. */
export const NAMED: ReadonlyMap<string, number> = new Map([...BUS_TYPES, ...BUS, ...BRANCH, ...GEN]);

/** What each index function returns, in its order, which is not always that of the columns. */
export const INDEX_FUNCTIONS: ReadonlyMap<string, readonly number[]> = new Map(
  Object.entries({
    idx_bus: [...BUS_TYPES, ...BUS],
    idx_brch: [...BRANCH.slice(0, 11), ...BRANCH.slice(13, 19), ...BRANCH.slice(11, 13), ...BRANCH.slice(19)],
    idx_gen: [...GEN.slice(0, 10), ...GEN.slice(21), ...GEN.slice(10, 21)],
  }).map(([name, entries]) => [name, entries.map(([, column]) => column)]),
);
