import { CAPS, MOST_CORNERS, MOST_ITEMS, MOST_STOPS } from '../problem/caps';
import { faultAt, type Path, ProblemError, valueAt } from '../problem/errors';

const countOf = (items: unknown): number =>
  Array.isArray(items) ? items.length : typeof items === 'object' && items ? Object.keys(items).length : 0;

/** Refuses a file that has more of anything than can be solved or drawn. It takes the file before or after its shape is checked. */
export function checkSize(data: unknown): void {
  const refuse = (path: Path, cause: string): never => {
    throw new ProblemError([faultAt(data, path, cause)]);
  };
  for (const [section, most] of Object.entries(MOST_ITEMS)) {
    const count = countOf(valueAt(data, [section]));
    if (count > most) refuse([section], `there are ${count}, and a problem may have at most ${most}.`);
  }
  const named = ['bodies', 'forces', 'cords'].flatMap((section) =>
    Array.from({ length: countOf(valueAt(data, [section])) }, (_, i) => [section, i]),
  );
  for (const path of [['title'], ['description'], ...named.map((item) => [...item, 'id'])]) {
    const text = valueAt(data, path);
    if (typeof text === 'string' && text.length > CAPS.textLength)
      refuse(path.slice(0, 1), `a text may have at most ${CAPS.textLength} characters.`);
  }
  const stops = named.reduce((total, item) => total + countOf(valueAt(data, [...item, 'path'])), 0);
  if (stops > MOST_STOPS) refuse(['cords'], `they have ${stops} stops, and a problem may have at most ${MOST_STOPS}.`);
  for (const item of named)
    if (countOf(valueAt(data, [...item, 'outline'])) > MOST_CORNERS)
      refuse([...item, 'outline'], `may have at most ${MOST_CORNERS} corners.`);
}
