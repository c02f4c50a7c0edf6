import { partOf } from '../problem/table';
import type { ForceEditing, MachineEditing } from '../sketch/element';
import type { EveryKind } from '.';
import { barEditing } from './bar/editing';
import { beltEditing } from './belt/editing';
import { boltEditing } from './bolt/editing';
import { contactEditing } from './contact/editing';
import { coupleEditing } from './couple/editing';
import { fixedEditing } from './fixed/editing';
import { forceEditing } from './force/editing';
import { gearsEditing } from './gears/editing';
import { pinEditing } from './pin/editing';
import { pivotEditing } from './pivot/editing';
import { screwEditing } from './screw/editing';
import { spreadEditing } from './spread/editing';
import { springEditing } from './spring/editing';

/** The forces are in the order of their tools. */
export const EDITING: EveryKind<ForceEditing, MachineEditing> = {
  forces: {
    force: forceEditing,
    spread: spreadEditing,
    couple: coupleEditing,
    spring: springEditing,
    bar: barEditing,
    pin: pinEditing,
    contact: contactEditing,
    fixed: fixedEditing,
  },
  machines: {
    screw: screwEditing,
    belt: beltEditing,
    pivot: pivotEditing,
    gears: gearsEditing,
    bolt: boltEditing,
  },
};

export const editingOf = (force: { type: string }): ForceEditing => partOf(EDITING.forces, force);
export const editingOfMachine = (machine: { type: string }): MachineEditing => partOf(EDITING.machines, machine);
