/** One per unit of power, in kW, kvar or kVA. */
export const BASE_KVA = 1000;

/** Below this impedance, in per unit, an admittance would drown the rest of a Jacobian in rounding. */
export const ZERO_IMPEDANCE = 1e-9;
