import type { ScreenVec, Vec } from '../../../geometry/vec';
import type { Force } from '../../problem/force';
import type { Inputs } from '../../problem/machines';
import type { Place, Problem } from '../../problem/model';
import type { Table } from '../../problem/table';
import type { Bench } from '../bench';
import type { DrawnPolygons } from '../force-diagram';
import type { Grip } from '../handles';
import type { Ink } from '../palette';
import type { Pen } from '../pen';
import type { Shape } from '../picture';
import type { Progress, Scene } from '../scene';
import type { BodyFigure } from './figures';
import type { Inset } from './insets';
import type { Stage } from './stage';

/** A place that the answer depends on, and that the figure therefore has to dimension. */
export interface Landmark {
  bodies: string[];
  read(force: Force): Place | undefined;
}

/** What the figure asks of a kind of force. Its parts are painted in this order, each for every force in turn. */
export interface ForcePicture<Own extends Force = Force> {
  /** What it is fixed to, which is left out once the bodies are freed. */
  fixture?(stage: Stage, force: Own): void;
  /** Under the bodies, and on them. */
  beneath?(stage: Stage, force: Own): void;
  upon?(stage: Stage, force: Own): void;
  /** Its arrow, label and handles, over the construction. */
  draw?(stage: Stage, force: Own): void;
  /** The radius of its friction circle. */
  circle?(scene: Scene, force: Own): number;
  /** Left out, they are the places at which it meets a rigid body. */
  places?(force: Own, problem: Problem): Landmark[];
  /** A magnified view of it. */
  inset?(stage: Stage, force: Own): Inset | undefined;
  /** How squarely a way out of the body runs into it: 0 if it is clear, 1 head on. */
  obstructs?(force: Own, figure: BodyFigure, towards: Vec): number;
  /** The key that dragging its side of the polygon sets. */
  sizedBy?: string;
  /** What it changes to swing its line in the polygon, which runs `along` from `pivot`. */
  swung?(force: Own, pivot: ScreenVec, along: Vec): Grip | undefined;
}

export interface MachinePicture<Own extends Inputs = Inputs> {
  draw(bench: Bench, inputs: Own): void;
  /** It cannot be drawn while one of these inputs waits on a result that was never found. */
  needs?: string[];
  /** A length of its picture, if that has lengths of its own. */
  size?(inputs: Own): number;
  /** Draws it among the bodies, along the force that it carries. */
  along?(stage: Stage, force: Force): void;
}

export interface Pictures {
  forces: Table<ForcePicture>;
  machines: Table<MachinePicture>;
  /** These are apart so that the app can load them late. */
  drafting: {
    /** Dimensions the bodies, clear of what is drawn already. */
    dimension?(stage: Stage, drawn: Shape[]): void;
    drawLeaning?(stage: Stage, figure: BodyFigure, width: number, fill: Ink): boolean;
    handlePolygons?(pen: Pen, progress: Progress, drawn: DrawnPolygons): void;
  };
}
