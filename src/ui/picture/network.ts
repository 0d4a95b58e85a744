import { outlineOf } from '../../core/layout/outline';
import type { Palette, Picture } from '../export/svg';
import { drawnFlow } from '../folded/project';
import { diagramPicture } from './diagram';
import type { Scene } from './diagram';

/** A whole case as the app draws it: folded to its outline, if it has one. */
export function networkPicture(scene: Scene, palette: Palette): Picture {
  const outline = outlineOf(scene.case);
  const drawn = outline && { case: outline.case, flow: drawnFlow(outline, scene.flow) };
  return diagramPicture({ ...scene, ...drawn }, palette);
}
