import { EDITING } from '../../elements/editing';
import type { Table } from '../../problem/table';
import type { Tool } from '../../sketch/tool';
import { cord } from './cord';
import { motion } from './motion';
import { bar, block, disc, ground, knot, outline, wedge } from './shapes';
import { cable } from './structures';

const ofElements = Object.values(EDITING.forces).flatMap(({ tools }) => Object.entries(tools));

/** By name, in the order of the toolbar. `select` is no drawing tool, and is not among them. */
export const TOOLS: Table<Tool> = {
  block,
  wedge,
  disc,
  bar,
  outline,
  knot,
  ground,
  ...Object.fromEntries(ofElements.slice(0, 2)),
  cord,
  ...Object.fromEntries(ofElements),
  cable,
  motion,
};
