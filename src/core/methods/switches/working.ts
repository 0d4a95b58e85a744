/**
 * One scenario's part of a coefficient, and the numbers that it is made from.
 * - `ferreira`: λ_k P_km + λ_m P_mk + μ_k Q_km + μ_m Q_mk, in kW and kvar.
 * - `closed`: h = min(−ν_e lo_i, −ν_e hi_i) + min(ν_j lo_j, ν_j hi_j), with ν in kW for each squared pu.
 * - `open`: g = −hi_i ((λ_i − λ_j)² + (μ_i − μ_j)²) / (4 (r (1 + λ_j) + x μ_j)), in per unit, times 1000 kW.
 */
export type Working = { readonly scenario: string; readonly valueKw: number } & (
  | ({ readonly form: 'ferreira'; readonly k: string; readonly m: string } & Readonly<
      Record<'lambdaK' | 'lambdaM' | 'muK' | 'muM' | 'pKm' | 'pMk' | 'qKm' | 'qMk', number>
    >)
  | ({ readonly form: 'closed'; readonly i: string; readonly j: string } & Readonly<
      Record<'nuE' | 'nuJ' | 'loI' | 'hiI' | 'loJ' | 'hiJ', number>
    >)
  | ({ readonly form: 'open'; readonly i: string; readonly j: string } & Readonly<
      Record<'lambdaI' | 'lambdaJ' | 'muI' | 'muJ' | 'hiI' | 'r' | 'x', number>
    >)
);
