import { hasSurface } from '../../problem/force';
import {
  capitalised,
  forceList,
  forceName,
  formatAngle,
  listOf,
  type Phrase,
  say,
  symbolName,
  theBody,
} from '../../text';
import type { Hand } from '../instruments';
import type { FreeTask, LineTask, MeetTask, MotionTask, SpaceTask, Task } from '../tasks';
import { doingWords, truthAt } from './motion';

const [PHI, MU, R] = [symbolName('phi'), symbolName('mu'), symbolName('r')];

/** What the task asks. */
export function askOf(task: SpaceTask): Phrase {
  switch (task.kind) {
    case 'free':
      return say`Draw an arrow for each force on ${listOf(task.bodies.map(theBody))}, where it acts and roughly the way that it points. Include the loads.${task.acting.some(({ force }) => force.friction?.mu) ? ' Which way friction acts is not marked yet.' : ''}`;
    case 'motion': {
      const tips = task.sites.some(({ force }) => force.face)
        ? ' If it tips instead, mark the corner that it tips about.'
        : '';
      const between = task.sites.some(({ force }) => force.by !== undefined)
        ? ' Between two bodies, show how one moves on the other.'
        : '';
      return say`${task.limit} Draw an arrow wherever something is about to slip or turn, the way that it goes.${between}${tips}`;
    }
    case 'lean':
      return say`Rule the edge of the friction cone that this reaction lies on. Its normal, dashed, is at ${formatAngle(((task.lean.normal % 360) + 360) % 360)}.`;
    case 'circle':
      return say`Work out the radius of the friction circle, and draw it with the compass.`;
    case 'meet':
      return say`Mark the point where the lines of ${forceList(task.lines.map(({ name }) => name))} cross: the point of concurrency. Rule any line that is not there yet.`;
    case 'line':
      return say`Rule the line along which ${forceName(task.line.name)} must act.`;
    case 'tangent':
      return say`Rule the tangent that this reaction acts along.${task.settled ? '' : ' Only its side of the circle can be known yet, so a rough direction will do.'}`;
  }
}

/** How the instrument in hand does it, where that differs from the paper. */
export function howTo(task: Task, { instrument, anchor, angle, radius }: Hand): Phrase | undefined {
  if (instrument === 'arrow') {
    if (task.kind === 'free') return ['Drag each arrow on the figure, from tail to tip. Its length does not matter.'];
    if (task.kind !== 'motion') return ['This task needs no arrow.'];
    const ways = new Set(
      task.sites.map(({ force }) =>
        force.wrap ? 'along the cord at a drum' : hasSurface(force) ? 'along a surface' : 'past a shaft',
      ),
    );
    return say`Drag a short arrow on what moves, ${listOf([...ways], 'or')}.`;
  }
  if (instrument === 'mark')
    return [task.kind === 'motion' ? 'Click the corner that it tips about.' : 'Click where the two lines cross.'];
  if (instrument === 'ruler') return ['Drag between two points to measure.'];
  if (instrument === 'compass')
    return [
      radius === undefined
        ? 'Type the radius and click the centre, or drag from the centre outwards.'
        : 'Click the centre of the circle.',
    ];
  if (instrument !== 'protractor' || angle !== undefined) return undefined;
  if (task.kind === 'lean') return ['Drag the line out from the contact, or type its angle and click the contact.'];
  if (task.kind === 'line') return ['Drag from one point of the line to another.'];
  if (task.kind !== 'tangent') return undefined;
  return [
    anchor
      ? 'Bring the line to the circle: the pencil catches where it touches.'
      : 'Drag from a point of the line to the circle. For a parallel tangent, use Parallel.',
  ];
}

/** A nudge, the reason and the step, for the tasks that no step of the construction stands for. */
export function hintsOn(task: FreeTask | MotionTask | MeetTask | LineTask): [Phrase, Phrase, Phrase] {
  switch (task.kind) {
    case 'free':
      return [
        ['Go round its outline. What touches it? What pulls on it from afar?'],
        [
          'Each thing that touches a body is replaced by its force. A surface pushes, a cord pulls, and a pin may do either.',
        ],
        say`The forces on it are ${forceList(task.acting.map(({ force }) => force.id))}.`,
      ];
    case 'motion':
      return [
        ['Imagine the load a little past this limit. What moves, and which way?'],
        say`Try each way of moving: the one reached first governs. A surface slips when its reaction leans ${PHI} from the normal, where tan ${PHI} = ${MU}. A body tips when the reaction reaches a corner.`,
        say`${capitalised(listOf(task.sites.map((site) => doingWords(site, truthAt(site)))))}.`,
      ];
    case 'meet':
      return [
        ['Each force can slide along its own line. Where do these two lines cross?'],
        ['Two forces have no moment about the point where their lines meet, so the rest must pass through it too.'],
        ['Extend both lines until they cross, and mark that point.'],
      ];
    case 'line':
      return [
        say`You know two points that ${forceName(task.line.name)} passes through.`,
        ['Three forces in equilibrium pass through one point.'],
        say`Join the point where ${forceName(task.line.name)} acts to the point of concurrency.`,
      ];
  }
}

/** The same, for a place that follows from a point of concurrency. */
export const hintsFromMeeting = ({ lines }: MeetTask, sought: Phrase): [Phrase, Phrase, Phrase] => [
  say`${forceList(lines.map(({ name }) => name))} both pass through the point that you marked. What must the loads do about that point?`,
  ['The reactions have no moment about it, so the loads’ resultant passes through it too.'],
  say`Measure each load’s arm about that point. Their moments about it must cancel, which gives the arm that is missing, and so ${sought}.`,
];

export const DRAWN_NUDGES: Partial<Record<SpaceTask['kind'], Phrase>> = {
  lean: say`The reaction leans ${PHI} from the normal, where tan ${PHI} = ${MU}. On which side does its friction resist the slip?`,
  circle: say`The reaction leans ${PHI} from a radius ${R} of the shaft. How near the centre does its line come?`,
};
