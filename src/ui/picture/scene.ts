import type { FlowResult } from '../../core/evaluation/limits/report';
import type { DrawnCase } from '../../core/layout/drawn';
import type { Layout } from '../../core/layout/geometry';
import { outlineOf } from '../../core/layout/outline';
import type { Case } from '../../core/model/case';
import type { Placement } from '../../core/model/devices';
import type { DrawingChoices } from '../../state/drawing';
import { deviceMarks } from '../devices/marks';
import type { DeviceMark } from '../devices/marks';
import { drawnEmphasis, drawnFlow, drawnShading } from '../folded/project';
import { keyOf, shadingOf } from '../network/colouring';
import type { ColourKey } from '../network/colouring';
import { laidOut } from '../network/laid-out';
import { looksOf } from '../network/paint';
import type { Emphasis, Looks, Scales, Shading } from '../network/paint';

/** What a picture shows, in terms of the whole case. */
export interface Scene extends Pick<Emphasis, 'marked' | 'openPoints' | 'sites' | 'worstPoint'> {
  readonly case: Case;
  readonly flow: FlowResult;
  readonly scales: Scales;
  readonly title: string;
  readonly placements?: readonly Placement[];
  /** The branch that each step of a plan switches, in order. */
  readonly steps?: readonly string[];
  /** In place of the chosen colouring. */
  readonly painted?: { readonly shading: Shading; readonly colours: ColourKey };
}

/** A scene in one layout and one colouring: the same geometry and looks as on the screen. */
export interface DrawnScene {
  readonly scene: Scene;
  readonly case: DrawnCase;
  readonly layout: Layout;
  readonly looks: Looks;
  readonly devices: readonly DeviceMark[];
  readonly colours: ColourKey;
  /** The numbers of the steps, such as "2" or "2, 5", by the branch or bus at which their switch is drawn. */
  readonly steps: Readonly<Record<'branch' | 'bus', ReadonlyMap<string, string>>>;
  /** A map, whose proportions must be kept. */
  readonly isMap: boolean;
}

export function drawnScene(scene: Scene, choices: DrawingChoices): DrawnScene {
  const { case: whole, scales } = scene;
  const outline = outlineOf(whole, choices.layout);
  const drawn = outline?.case ?? whole;
  const flow = outline ? drawnFlow(outline, scene.flow) : scene.flow;
  const shading = scene.painted?.shading ?? shadingOf(whole, scene.flow, choices.colouring, scales);
  const { layout } = laidOut(drawn);
  const emphasis = outline ? { ...scene, ...drawnEmphasis(outline, scene) } : scene;
  const steps = { branch: new Map<string, string>(), bus: new Map<string, string>() };
  scene.steps?.forEach((branch, k) => {
    const { kind, id } = outline?.places.branch.get(branch) ?? { kind: 'branch', id: branch };
    steps[kind].set(id, steps[kind].has(id) ? `${steps[kind].get(id)}, ${k + 1}` : String(k + 1));
  });
  return {
    scene,
    case: drawn,
    layout,
    looks: looksOf(drawn, flow, outline ? drawnShading(outline, shading) : shading, emphasis),
    devices: deviceMarks(drawn, flow, layout, emphasis.placements),
    colours: scene.painted?.colours ?? keyOf(whole, scene.flow, choices.colouring, scales),
    steps,
    isMap: choices.layout === 'geographic',
  };
}

export function hasMark({ marks }: { readonly marks: string }, mark: string): boolean {
  return ` ${marks} `.includes(` ${mark} `);
}
