import type { ForceEquations, MachineEquations } from '../algebra/element';
import type { Constructions } from '../construction/construct';
import type { ForceConstructor } from '../construction/draft/element';
import type { MachineConstruction } from '../construction/draft/worksheet';
import { STRUCTURES } from '../construction/structures';
import type { ForcePicture, MachinePicture, Pictures } from '../figure/space/element';
import type { ForceSchema } from '../problem/force-schema';
import type { MachineSchema } from '../problem/machines';
import type { Table } from '../problem/table';
import { barConstruction } from './bar/construction';
import { barEquations } from './bar/equations';
import { barPicture } from './bar/picture';
import { barSchema } from './bar/schema';
import { beltSchema } from './belt/schema';
import { boltSchema } from './bolt/schema';
import { contactConstruction } from './contact/construction';
import { contactEquations } from './contact/equations';
import { contactPicture } from './contact/picture';
import { contactSchema } from './contact/schema';
import { coupleConstruction } from './couple/construction';
import { coupleEquations } from './couple/equations';
import { couplePicture } from './couple/picture';
import { coupleSchema } from './couple/schema';
import { fixedConstruction } from './fixed/construction';
import { fixedEquations } from './fixed/equations';
import { fixedPicture } from './fixed/picture';
import { fixedSchema } from './fixed/schema';
import { forceConstruction } from './force/construction';
import { forceEquations } from './force/equations';
import { forcePicture } from './force/picture';
import { asLoad, forceSchema } from './force/schema';
import { gearsSchema } from './gears/schema';
import { CORD_PARTS, DRAFTING, MACHINE_PARTS } from './late-parts';
import { pinConstruction } from './pin/construction';
import { pinEquations } from './pin/equations';
import { pinPicture } from './pin/picture';
import { pinSchema } from './pin/schema';
import { pivotSchema } from './pivot/schema';
import { screwSchema } from './screw/schema';
import { spreadConstruction } from './spread/construction';
import { spreadEquations } from './spread/equations';
import { spreadPicture } from './spread/picture';
import { spreadSchema } from './spread/schema';
import { springConstruction } from './spring/construction';
import { springEquations } from './spring/equations';
import { springPicture } from './spring/picture';
import { springSchema } from './spring/schema';

// The registry: one table a stage. The schemas say which kinds there are, and a table that lacks one does not compile.
// The editor's table is in editing.ts, so that the library does not load it.

export const FORCE_SCHEMAS = {
  force: forceSchema,
  contact: contactSchema,
  pin: pinSchema,
  couple: coupleSchema,
  bar: barSchema,
  spread: spreadSchema,
  fixed: fixedSchema,
  spring: springSchema,
} satisfies Table<ForceSchema>;

export const MACHINE_SCHEMAS = {
  screw: screwSchema,
  belt: beltSchema,
  pivot: pivotSchema,
  gears: gearsSchema,
  bolt: boltSchema,
} satisfies Table<MachineSchema>;

export const CORD_SCHEMA = CORD_PARTS.schema;

export interface EveryKind<OfForce, OfMachine> {
  forces: Record<keyof typeof FORCE_SCHEMAS, OfForce>;
  machines: Record<keyof typeof MACHINE_SCHEMAS, OfMachine>;
}

export const CONSTRUCTIONS: EveryKind<ForceConstructor, MachineConstruction> & Constructions = {
  structures: STRUCTURES,
  probe: (place) => asLoad(place, '?'),
  forces: {
    force: forceConstruction,
    contact: contactConstruction,
    pin: pinConstruction,
    couple: coupleConstruction,
    bar: barConstruction,
    spread: spreadConstruction,
    fixed: fixedConstruction,
    spring: springConstruction,
    ...CORD_PARTS.constructions,
  },
  machines: MACHINE_PARTS.constructions,
};

export const EQUATIONS: EveryKind<ForceEquations, MachineEquations> = {
  forces: {
    force: forceEquations,
    contact: contactEquations,
    pin: pinEquations,
    couple: coupleEquations,
    bar: barEquations,
    spread: spreadEquations,
    fixed: fixedEquations,
    spring: springEquations,
    ...CORD_PARTS.equations,
  },
  machines: MACHINE_PARTS.equations,
};

export const PICTURES: EveryKind<ForcePicture, MachinePicture> & Pictures = {
  drafting: DRAFTING,
  forces: {
    force: forcePicture,
    contact: contactPicture,
    pin: pinPicture,
    couple: couplePicture,
    bar: barPicture,
    spread: spreadPicture,
    fixed: fixedPicture,
    spring: springPicture,
    ...CORD_PARTS.pictures,
  },
  machines: MACHINE_PARTS.pictures,
};
