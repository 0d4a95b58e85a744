/** Every class of OpenDSS, by name. */
import type { Value } from '../syntax/value';
import { DssNeutralCable, DssTapeCable, DssWire } from './conductors';
import { DssCapacitorControl, DssRegulatorControl } from './controls';
import { DssGenerator } from './generator';
import { DssGeometry, DssSpacing } from './geometry';
import { DssPv, DssStorage } from './inverters';
import { DssLine } from './line';
import { DssLineCode } from './line-code';
import { DssLoad } from './load';
import { DssElement } from './object';
import type { DssClass } from './object';
import { DssCapacitor, DssReactor } from './reactive';
import { DssCurve, DssShape, DssTemperatureShape } from './shapes';
import { DssSource } from './source';
import { DssFuse, DssRecloser, DssRelay, DssSwitchControl } from './switchgear';
import { DssTransformer, DssTransformerCode } from './transformer';

/** These only watch a power flow, or serve other studies. */
export const SKIPPED_CLASSES =
  'energymeter monitor sensor fmonitor tcc_curve spectrum priceshape growthshape dynamicexp'.split(' ');

/** These would change the power flow, so they are refused unless they are disabled. */
export const REFUSED_CLASSES =
  `isource autotrans fault invcontrol expcontrol storagecontroller gendispatcher espvlcontrol
  upfc upfccontrol vccs vsconverter indmach012 windgen generic5 gicline gicsource gictransformer`.split(
    /\s+/,
  );

/** Of an object that is not read, only whether it is enabled is kept. */
function unread(kind: string): DssClass {
  return class extends DssElement {
    static readonly kind = kind;

    override set(property: string, value: Value): void {
      if (property.length > 1 && 'enabled'.startsWith(property)) this.enabled = value.flag();
    }
  };
}

const READ: readonly DssClass[] = [
  DssSource,
  DssLine,
  DssLineCode,
  DssGeometry,
  DssSpacing,
  DssWire,
  DssNeutralCable,
  DssTapeCable,
  DssTransformer,
  DssTransformerCode,
  DssReactor,
  DssCapacitor,
  DssRegulatorControl,
  DssCapacitorControl,
  DssLoad,
  DssGenerator,
  DssPv,
  DssStorage,
  DssShape,
  DssTemperatureShape,
  DssCurve,
  DssSwitchControl,
  DssFuse,
  DssRecloser,
  DssRelay,
];

export const CLASSES: ReadonlyMap<string, DssClass> = new Map(
  [...READ, ...[...SKIPPED_CLASSES, ...REFUSED_CLASSES].map(unread)].map((each) => [each.kind, each]),
);
