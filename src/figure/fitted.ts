import { type DiagramKind, drawDiagram, fitCamera, type Viewport } from './diagram';
import type { Pen } from './pen';
import type { Scene } from './scene';

export const drawFitted = (kind: DiagramKind, scene: Scene, frame: Viewport): Pen =>
  drawDiagram(kind, scene, { ...frame, camera: fitCamera(kind, scene, frame) });
