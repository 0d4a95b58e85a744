import { bestLayout } from '../../core/layout/kinds';
import type { LayoutKind } from '../../core/layout/kinds';
import { outlineOf } from '../../core/layout/outline';
import type { Palette, Picture } from '../export/svg';
import { drawnFlow } from '../folded/project';
import { diagramPicture } from './diagram';
import type { Scene } from './diagram';

/** A whole case as the app draws it: folded to its outline, if it has one. */
export function networkPicture(
  scene: Scene,
  palette: Palette,
  layout: LayoutKind = bestLayout(scene.case),
): Picture {
  const outline = outlineOf(scene.case, layout);
  const drawn = outline && { case: outline.case, flow: drawnFlow(outline, scene.flow) };
  return diagramPicture({ ...scene, ...drawn }, palette);
}
