import type { Tool } from '../../sketch/tool';
import { contact, cord, couple, force, motion, pin, weight } from './loads';
import { bar, block, disc, ground, knot, outline, wedge } from './shapes';
import { cable, member, spread } from './structures';

export const TOOLS = {
  force,
  weight,
  cord,
  couple,
  block,
  wedge,
  disc,
  bar,
  outline,
  knot,
  member,
  cable,
  spread,
  ground,
  pin,
  contact,
  motion,
} satisfies Record<string, Tool>;

export type ToolName = keyof typeof TOOLS | 'select';
