import type { ForceEquations, MachineEquations } from '../algebra/element';
import type { ForceConstructor } from '../construction/draft/element';
import type { MachineConstruction } from '../construction/draft/worksheet';
import { dimension } from '../figure/givens/dimensions';
import type { ForcePicture, MachinePicture, Pictures } from '../figure/space/element';
import type { MACHINE_SCHEMAS } from '.';
import { beltConstruction } from './belt/construction';
import { beltEquations } from './belt/equations';
import { beltPicture } from './belt/picture';
import { boltConstruction } from './bolt/construction';
import { boltEquations } from './bolt/equations';
import { boltPicture } from './bolt/picture';
import { strandConstruction, wrapConstruction } from './cord/construction';
import { strandEquations, wrapEquations } from './cord/equations';
import { strandPicture } from './cord/picture';
import { resolveCord } from './cord/schema';
import { wrapPicture } from './cord/wrap-picture';
import { gearsConstruction } from './gears/construction';
import { gearsEquations } from './gears/equations';
import { gearsPicture } from './gears/picture';
import { pivotConstruction } from './pivot/construction';
import { pivotEquations } from './pivot/equations';
import { pivotPicture } from './pivot/picture';
import { screwConstruction } from './screw/construction';
import { screwEquations } from './screw/equations';
import { screwPicture } from './screw/picture';

// The machines' and the cords' rows of the registry. They are apart so that the app can load them after its first drawing.

type EveryMachine<Part> = Record<keyof typeof MACHINE_SCHEMAS, Part>;

type OfCord<Part> = Record<'strand' | 'wrap', Part>;

/** A cord of the file resolves to forces of two kinds. */
export const CORD_PARTS: {
  schema: { resolve: typeof resolveCord };
  constructions: OfCord<ForceConstructor>;
  equations: OfCord<ForceEquations>;
  pictures: OfCord<ForcePicture>;
} = {
  schema: { resolve: resolveCord },
  constructions: { strand: strandConstruction, wrap: wrapConstruction },
  equations: { strand: strandEquations, wrap: wrapEquations },
  pictures: { strand: strandPicture, wrap: wrapPicture },
};

export const DRAFTING: Pictures['drafting'] = { dimension };

export const MACHINE_PARTS: {
  constructions: EveryMachine<MachineConstruction>;
  equations: EveryMachine<MachineEquations>;
  pictures: EveryMachine<MachinePicture>;
} = {
  constructions: {
    screw: screwConstruction,
    belt: beltConstruction,
    pivot: pivotConstruction,
    gears: gearsConstruction,
    bolt: boltConstruction,
  },
  equations: {
    screw: screwEquations,
    belt: beltEquations,
    pivot: pivotEquations,
    gears: gearsEquations,
    bolt: boltEquations,
  },
  pictures: {
    screw: screwPicture,
    belt: beltPicture,
    pivot: pivotPicture,
    gears: gearsPicture,
    bolt: boltPicture,
  },
};
