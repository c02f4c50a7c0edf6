import type { Part } from '../../figure/picture';
import { namesIn } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { isUnknown, unknownParams, Values } from '../../problem/values';
import { typedAngle } from '../../sketch/angles';
import { withParamAt } from '../../sketch/formula';
import { present } from '../../text';
import { sketchOf } from '../sketch';
import { arrange, turning } from './arrange';
import { angleParam, askAngle } from './lean';
import { driveSlope, slopeOf } from './slopes';

export type Turn = (file: ProblemFile, angle: number) => ProblemFile;

/** Turns a ground about its lower end. */
export function tiltGround(file: ProblemFile, part: Part, angle: number): ProblemFile {
  const { from, to } = present(
    sketchOf(file).layout.ground.find(({ id }) => id === part.id),
    'the ground',
  );
  const { angle: now, sense } = present(slopeOf(file, part), 'the ground’s slope');
  return arrange(file, [part], turning(from.y <= to.y ? from : to, sense * (angle - now)));
}

/** A slope can be a number, a rise and run, the unknown, or an expression of sliders, which it then follows. */
export function withSlope(file: ProblemFile, part: Part, label: string, text: string, turn: Turn): ProblemFile {
  if (isUnknown(text)) return askAngle(file, part);
  const [values, value, param] = [new Values(file), typedAngle(file, text, 'x', 45), angleParam(file, part)];
  const angle = values.number([label], 'angle', value);
  const follows = slopeOf(file, part) && namesIn(values, value).length > 0;
  const known =
    param !== undefined && unknownParams(file).includes(param)
      ? withParamAt(file, param, values.param(param).value)
      : file;
  return follows ? driveSlope(turn(known, angle), part, String(value)) : turn(known, angle);
}
