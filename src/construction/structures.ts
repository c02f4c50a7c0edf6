import type { Study } from '../problem/studies';
import { drawBending } from './beam/diagrams';
import { roomsOf } from './beam/room';
import { solveBeam } from './beam/solve';
import { trialMove } from './coupled/trials';
import type { Branches, Draft } from './draft/draft';
import { freeBody } from './draft/free-body';
import { solveCable } from './rigid/cable';
import { directMove } from './rigid/direct';
import { reduceForces } from './rigid/resultant';
import { drawJoints } from './truss/cremona';
import { isRedundant, isTruss, trussMove } from './truss/joints';
import { sectionMove } from './truss/sections';

function studyMove(draft: Draft): Branches {
  const { problem } = draft.setting;
  const isOpen = ({ body }: Study): boolean => !draft.balanced.has(JSON.stringify([body]));
  for (const room of roomsOf(problem)) {
    const branches = room.parts.every(isOpen) && solveBeam(draft, room);
    if (branches) return branches;
  }
  for (const study of problem.studies) {
    if (study.type === 'beam' || !isOpen(study)) continue;
    const body = freeBody(draft, [study.body]);
    const branches = study.type === 'cable' ? solveCable(draft, body, study) : [reduceForces(draft, body)];
    if (branches) return branches;
  }
  return undefined;
}

/** The moves on trusses, beams, cables and resultants. They are apart so that the app can load them after its first drawing. */
export const STRUCTURES = {
  /** `otherwise` is the move on bodies that close only together. */
  move(draft: Draft, otherwise: (draft: Draft) => Branches): Branches {
    const direct = trussMove(draft) ?? studyMove(draft) ?? directMove(draft);
    if (direct || !isTruss(draft)) return direct ?? otherwise(draft);
    return isRedundant(draft) ? undefined : (sectionMove(draft) ?? trialMove(draft));
  },

  /** What is drawn once every force is known. */
  finish(draft: Draft): void {
    drawJoints(draft);
    for (const room of draft.failure ? [] : roomsOf(draft.setting.problem))
      if (!Object.hasOwn(draft.readings, `${room.parts[0].body}.shear`)) drawBending(draft, room);
  },
};
