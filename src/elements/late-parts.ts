import type { Equations, ForceEquations, MachineEquations } from '../algebra/element';
import { calculateStudies, studyRemarks, studyWorking } from '../algebra/studies';
import type { ForceConstructor } from '../construction/draft/element';
import type { MachineConstruction } from '../construction/draft/worksheet';
import { dimension } from '../figure/dimensions/dimensions';
import { handlePolygons } from '../figure/polygon-handles';
import type { ForcePicture, MachinePicture, Pictures } from '../figure/space/element';
import { drawLeaning } from '../figure/space/leaning';
import type { FORCE_SCHEMAS, MACHINE_SCHEMAS } from '.';
import { barConstruction } from './bar/construction';
import { barEquations } from './bar/equations';
import { barPicture } from './bar/picture';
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
import { coupleConstruction } from './couple/construction';
import { coupleEquations } from './couple/equations';
import { couplePicture } from './couple/picture';
import { fixedConstruction } from './fixed/construction';
import { fixedEquations } from './fixed/equations';
import { fixedPicture } from './fixed/picture';
import { gearsConstruction } from './gears/construction';
import { gearsEquations } from './gears/equations';
import { gearsPicture } from './gears/picture';
import { pinConstruction } from './pin/construction';
import { pinEquations } from './pin/equations';
import { pinPicture } from './pin/picture';
import { pivotConstruction } from './pivot/construction';
import { pivotEquations } from './pivot/equations';
import { pivotPicture } from './pivot/picture';
import { screwConstruction } from './screw/construction';
import { screwEquations } from './screw/equations';
import { screwPicture } from './screw/picture';
import { spreadConstruction } from './spread/construction';
import { spreadEquations } from './spread/equations';
import { spreadPicture } from './spread/picture';
import { springConstruction } from './spring/construction';
import { springEquations } from './spring/equations';
import { springPicture } from './spring/picture';

// The rows of the registry that the first example does without, so that the app can load them after its first drawing.

type EveryMachine<Part> = Record<keyof typeof MACHINE_SCHEMAS, Part>;

/** A cord of the file resolves to forces of two kinds. */
type LateForce<Part> = Record<Exclude<keyof typeof FORCE_SCHEMAS, 'force' | 'contact'> | 'strand' | 'wrap', Part>;

export const CORD_PARTS = { schema: { resolve: resolveCord } };

export const FORCE_PARTS: {
  constructions: LateForce<ForceConstructor>;
  equations: LateForce<ForceEquations>;
  pictures: LateForce<ForcePicture>;
} = {
  constructions: {
    pin: pinConstruction,
    couple: coupleConstruction,
    bar: barConstruction,
    spread: spreadConstruction,
    fixed: fixedConstruction,
    spring: springConstruction,
    strand: strandConstruction,
    wrap: wrapConstruction,
  },
  equations: {
    pin: pinEquations,
    couple: coupleEquations,
    bar: barEquations,
    spread: spreadEquations,
    fixed: fixedEquations,
    spring: springEquations,
    strand: strandEquations,
    wrap: wrapEquations,
  },
  pictures: {
    pin: pinPicture,
    couple: couplePicture,
    bar: barPicture,
    spread: spreadPicture,
    fixed: fixedPicture,
    spring: springPicture,
    strand: strandPicture,
    wrap: wrapPicture,
  },
};

export const STUDY_EQUATIONS: Equations['studies'] = {
  calculate: calculateStudies,
  working: studyWorking,
  remarks: studyRemarks,
};

export const DRAFTING: Pictures['drafting'] = { dimension, drawLeaning, handlePolygons };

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
