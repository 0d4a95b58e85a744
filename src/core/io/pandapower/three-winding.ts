import { BUS_DEFAULTS } from '../../model/case';
import type { Bus } from '../../model/case';
import type { FrameRow } from './frames';
import { INNER_LIMITS } from './network';
import type { Net } from './network';
import { allowedShare, currentRating, powerRating, ratedKa } from './ratings';
import type { BranchRatings } from './ratings';
import { stateOf } from './switches';
import type { Switches } from './switches';
import { applyTap, checkCharacteristic, noLoadOf, sectionOf, shortCircuitOf } from './transformer';
import type { Windings } from './transformer';

const SIDES = ['hv', 'mv', 'lv'] as const;
/** What rounding leaves of a resistance that is zero. */
const TRACE = 1e-12;

/** The star that equals the three short-circuit tests, each winding in per unit of its own rating. */
function starOf(row: FrameRow, mva: readonly number[]): { r: number; x: number }[] {
  // The tests are hv–mv, mv–lv and lv–hv, each on the smaller rating of its pair.
  const pairs = SIDES.map((side, k) => {
    const { r, x } = shortCircuitOf(row, `vk_${side}_percent`, `vkr_${side}_percent`);
    const base = Math.min(mva[k], mva[(k + 1) % 3]);
    return { r: r / base, x: x / base };
  });
  return pairs.map((own, k) => {
    const [opposite, before] = [pairs[(k + 1) % 3], pairs[(k + 2) % 3]];
    return {
      r: (mva[k] * (own.r + before.r - opposite.r)) / 2,
      x: (mva[k] * (own.x + before.x - opposite.x)) / 2,
    };
  });
}

function windingOf(row: FrameRow, side: (typeof SIDES)[number]): Windings {
  const kv = { hv: row.positive('vn_hv_kv'), lv: row.positive(`vn_${side}_kv`) };
  const windings = { kv, degrees: side === 'hv' ? 0 : row.number(`shift_${side}_degree`, 0), idleTap: false };
  const tapped = row.cell('tap_side');
  if (tapped === side)
    applyTap(row, 'tap', windings, side === 'hv' ? 'hv' : 'lv', row.flag('tap_at_star_point', false));
  else if (!SIDES.some((other) => other === tapped)) applyTap(row, 'tap', windings, undefined);
  return windings;
}

/** A three-winding transformer is a branch for each winding, and a bus where they meet. Says if a tap is idle. */
function readOne(
  row: FrameRow,
  buses: readonly (Bus | undefined)[],
  switches: readonly FrameRow[][],
  net: Net,
): boolean {
  const { draft, settings } = net;
  checkCharacteristic(row, draft);
  const kv = buses[0]?.kv ?? row.positive('vn_hv_kv');
  const star = { ...BUS_DEFAULTS, ...INNER_LIMITS, id: `${row.label} star`, kv };
  draft.addBus(star, () => row.at());
  const mva = SIDES.map((side) => row.positive(`sn_${side}_mva`));
  const impedances = starOf(row, mva);
  if (impedances.some(({ r }) => r < -TRACE)) draft.unsupported('negative-winding', row.label);
  if (settings.lossSide === 'star') draft.unsupported('flow-option', `trafo3w_losses, ${row.label}`);
  const lossSide = row.has('loss_side') ? row.cell('loss_side') : settings.lossSide;
  let idleTap = false;
  SIDES.forEach((side, k) => {
    const bus = buses[k];
    if (!bus) return;
    const [from, to] = side === 'hv' ? [bus, star] : [star, bus];
    const windings = windingOf(row, side);
    idleTap ||= windings.idleTap;
    const noLoad = lossSide === side ? noLoadOf(row, mva[k]) : { g: 0, b: 0 };
    const section = sectionOf(
      { mva: mva[k], ...impedances[k], ...noLoad },
      windings,
      from,
      to,
      settings.piModel,
    );
    const rating = (): BranchRatings => {
      if (settings.powerLoading) return powerRating(row, mva[k]);
      // Only the outer terminal is rated, so the inner one is allowed all that can reach it.
      const outer = ratedKa(mva[k], row.positive(`vn_${side}_kv`));
      const inner = outer * (1 + (2 * Math.hypot(noLoad.g, noLoad.b)) / allowedShare(row));
      const turns = windings.kv.hv / windings.kv.lv;
      return side === 'hv'
        ? currentRating(row, from, to, outer, inner * turns)
        : currentRating(row, from, to, inner / turns, outer);
    };
    const controls = {
      element: row,
      from: side === 'hv' ? switches[k] : [],
      to: side === 'hv' ? [] : switches[k],
    };
    const item = { ...stateOf(controls), ...section, ...rating(), id: `${row.label} ${side}` };
    net.addBranch(item, from, to, controls, windings.degrees);
  });
  return idleTap;
}

/** Gives how many were read, and those whose tap counts for nothing. */
export function readThreeWinding(net: Net, switches: Switches): { count: number; idleTaps: string[] } {
  const read = { count: 0, idleTaps: [] as string[] };
  const terminals = SIDES.map((side) => `${side}_bus`);
  net.each('trafo3w', (row) => {
    const own = switches.take(row, terminals);
    if (!row.flag('in_service', true)) return false;
    const buses = terminals.map((column) => net.bus(row, column));
    if (!buses.some(Boolean)) return false;
    if (readOne(row, buses, own, net)) read.idleTaps.push(row.label);
    read.count++;
    return true;
  });
  return read;
}
