import type { Conduct, Reached } from '../../problem/force';
import { halfFace } from './face';
import type { Contact } from './schema';

/** Along a surface: up or down if it slopes at all, and else right or left. */
function wayAlong(degrees: number): string {
  const turn = (degrees * Math.PI) / 180;
  if (Math.abs(Math.sin(turn)) > 1e-3) return Math.sin(turn) > 0 ? 'up' : 'down';
  return Math.cos(turn) > 0 ? 'to the right' : 'to the left';
}

export function conductAt({ normal, face, rolls, friction, reached }: Contact, limits: Reached): Conduct | undefined {
  const { idle, end, sense = friction?.sense } = { ...reached, ...limits };
  if (idle) return { word: 'lifts' };
  if (end && face) {
    const word = rolls ? 'rolls' : 'tips';
    return { word, does: `${word} ${wayAlong(normal + 90 * end * Math.sign(halfFace(face, normal)))}` };
  }
  if (!friction?.mu) return undefined;
  return sense
    ? {
        word: 'slips',
        does: `slides ${wayAlong(normal + 90 * sense)}`,
        otherDoes: `slides ${wayAlong(normal - 90 * sense)}`,
      }
    : { word: 'sticks' };
}
