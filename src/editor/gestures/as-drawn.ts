import { valueAt } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { ProblemFile } from '../../problem/schema';
import { unknownParams } from '../../problem/values';
import { pairPath, paramsOfPlace, placeAt, withParamAt } from '../../sketch/formula';
import { withPlace } from '../../sketch/places';
import { placesOn } from '../edits/swing';
import { isPlaceSought } from '../shapes/arrange';

// A body whose place is the unknown is drawn where the answer puts it, so that is where a tool has to find it.

const looseBodies = (file: ProblemFile): string[] =>
  file.bodies.map(({ id }) => id).filter((id) => isPlaceSought(file, id));

/** The file with an unknown place at the value that is drawn. */
export function asDrawn(file: ProblemFile, value: number | undefined): ProblemFile {
  const [name] = unknownParams(file);
  return name === undefined || value === undefined || looseBodies(file).length === 0
    ? file
    : withParamAt(file, name, value);
}

/** Makes that place the unknown again, unless the tool has asked something else. What was drawn on the body goes with it. */
export function askedAgain(asked: ProblemFile, made: ProblemFile): ProblemFile {
  const [name] = unknownParams(asked);
  if (name === undefined) return made;
  const followed = looseBodies(asked).reduce((file, id) => {
    const paths = placesOn(file, [id]);
    const leader = paths.find((path) => paramsOfPlace(file, path).includes(name));
    if (!leader) return file;
    const formula = valueAt(file, pairPath(file, leader));
    return paths
      .filter((path) => valueAt(asked, path) === undefined && !paramsOfPlace(file, path).includes(name))
      .reduce((next, path) => withPlace(withValue(next, path, formula), path, placeAt(file, path)), file);
  }, made);
  return unknownParams(made).length || made.ask !== undefined
    ? followed
    : withValue(followed, ['params', name], asked.params?.[name]);
}
