import { add, angleOf, centroid, direction, type ForceVec, negate, ORIGIN, sub, unit } from '../../../geometry/vec';
import { type Force, hasLine, hasSurface, isMember, type Load } from '../../problem/force';
import { capitalised, forceList, forceName, listOf, type Phrase, say, symbolName, theJoint } from '../../text';
import { feltVector, sideMark } from '../closures/chain';
import type { ClosedJoint, Draft } from '../draft/draft';
import { signedSize } from '../draft/findings';
import { noteAt, pointAt, ruledLine } from '../draft/shapes';
import { inPolygon, inSpace, type Mark, type Told } from '../draft/steps';
import { reading } from '../draft/words';
import { type Bow, letter, type Member } from './bow';

const CREMONA = 'Cremona diagram';
const LOAD_LINE = 'load line';

const spaceName = (name: string): Phrase => [/^\d+$|^..+/.test(name) ? name : symbolName(name)];

/** The known members first, in their clockwise order, if the unknown ones follow each other. */
function knownFirst(ring: Member[], found: string[]): Member[] {
  const isFound = (member: Member | undefined): boolean => member !== undefined && found.includes(member.load.force.id);
  const start = ring.findIndex((member, i) => !isFound(member) && isFound(ring.at(i - 1)));
  return start < 0 ? ring : [...ring.slice(start), ...ring.slice(0, start)];
}

/** Each space's point: crossing a force clockwise moves on by that force. */
function pointsOf(draft: Draft, rings: Member[][]): Map<string, ForceVec> {
  const steps = new Map<string, [string, ForceVec][]>();
  for (const { load, before, after } of rings.flat()) {
    const vector = feltVector(draft, load);
    if (!draft.vectors.has(load.force.id)) continue;
    steps.set(before, [...(steps.get(before) ?? []), [after, vector]]);
    steps.set(after, [...(steps.get(after) ?? []), [before, negate(vector)]]);
  }
  const points = new Map<string, ForceVec>();
  for (const first of steps.keys()) {
    const reached = new Map<string, ForceVec>(points.has(first) ? [] : [[first, ORIGIN]]);
    for (const [space, point] of reached) {
      points.set(space, point);
      for (const [next, by] of steps.get(space) ?? []) if (!reached.has(next)) reached.set(next, add(point, by));
    }
  }
  return points;
}

interface Side {
  member: Member;
  from: ForceVec;
  to: ForceVec;
  mark: Mark;
}

class Diagram {
  private readonly drawn = new Set<Force>();
  private readonly named = new Set<string>();
  private readonly points: Map<string, ForceVec>;
  private readonly middle: ForceVec;
  private firstPanel?: string;

  constructor(
    private readonly draft: Draft,
    private readonly bow: Bow,
  ) {
    this.points = pointsOf(draft, [bow.outside, ...bow.rings.values()]);
    this.middle = centroid([...this.points.values()]);
  }

  private at(space: string): ForceVec {
    return this.points.get(space) ?? ORIGIN;
  }

  private panel(id: string, title: Phrase): string {
    this.draft.panels.push({ id, title, trial: false, joins: this.bow.obstacle ? undefined : this.firstPanel });
    this.firstPanel ??= id;
    return id;
  }

  private side(panel: string, { load, before }: Member, from = this.at(before)): Mark {
    const echo = !this.bow.obstacle && this.drawn.has(load.force);
    this.drawn.add(load.force);
    return { ...sideMark(this.draft, panel, load, from, feltVector(this.draft, load)), ...(echo && { echo }) };
  }

  private pointMarks(panel: string, members: Member[]): Mark[] {
    if (this.bow.obstacle) return [];
    const spaces = new Set(members.flatMap(({ before, after }) => [before, after]));
    const fresh = [...spaces].filter((space) => !this.named.has(space));
    return fresh.flatMap((space) => {
      this.named.add(space);
      const at = this.at(space);
      return [pointAt(at), noteAt(at, angleOf(sub(at, this.middle)), spaceName(space))].map((shape) =>
        inPolygon(panel, shape),
      );
    });
  }

  /** The lettering and the load line, or why there are none. */
  opening(first: ClosedJoint, later: Set<string>): Told[] {
    const { bow, draft } = this;
    if (bow.obstacle) {
      const text = say`${bow.obstacle}, so the spaces cannot be lettered for one Cremona diagram. Draw a polygon for each joint instead.`;
      const reason = say`Each bar then appears twice, once for each of its ends.`;
      return [{ text, reason, method: 'A polygon for each joint' }];
    }
    const known = bow.outside.filter(({ load }) => draft.vectors.has(load.force.id) && !later.has(load.force.id));
    const panel = this.panel(LOAD_LINE, ['Load line']);
    return [
      {
        text: say`Letter the spaces between the outside forces, clockwise, and number the panels.`,
        reason: say`In Bow’s notation a force is named by the spaces on its two sides, and each space is one point of the diagram.`,
        marks: [...bow.names].map(([space, { at, side }]) => inSpace(first.id, noteAt(at, side, spaceName(space)))),
        method: CREMONA,
      },
      {
        text: say`Lay off ${forceList(known.map(({ load }) => load.force.id))} to scale, in their order clockwise round the truss.`,
        reason: say`Each runs from the point of the space before it to the point of the space after it.`,
        marks: [...known.map((member) => this.side(panel, member)), ...this.pointMarks(panel, known)],
        method: CREMONA,
      },
    ];
  }

  private verdictOn({ force, sign }: Load): Phrase {
    const size = signedSize(this.draft, force);
    const state = size === 0 ? ' (idle)' : size > 0 ? ' (tension)' : ' (compression)';
    return say`${reading(this.draft, force, false, sign)}${isMember(force) ? state : ''}`;
  }

  /** The parallel that finds a side: through its tail, or for the `last` side through its tip. */
  private guide(panel: string, { member, from, to }: Side, last: boolean): { mark: Mark; text: Phrase }[] {
    const { force } = member.load;
    if (!hasLine(force) && !hasSurface(force)) return [];
    const [through, target, space] = last ? [to, from, member.after] : [from, to, member.before];
    const along = hasLine(force) ? direction(force.angle) : unit(sub(target, through));
    const place = this.bow.obstacle ? [last ? 'the start of the chain' : 'the last tip'] : spaceName(space);
    const mark = inPolygon(panel, ruledLine('guide', { through, along }, [target]), force.id);
    return [{ mark, text: say`through ${place} a parallel to ${forceName(force.id)}` }];
  }

  /** A joint whose forces were all found elsewhere. */
  private check(name: Phrase, ring: Member[]): Told {
    const undrawn = this.bow.obstacle ? [] : ring.filter(({ load }) => !this.drawn.has(load.force));
    return {
      text: say`At ${name} nothing is left to find, and the polygon closes.`,
      reason: say`All its forces came from other joints, so this is a check on the whole drawing.`,
      marks: undrawn.map((member) => this.side(LOAD_LINE, member)),
    };
  }

  /** A joint's polygon: in its place in the diagram, or else tip to tail on its own. */
  private lay(panel: string, ring: Member[]): Side[] {
    let corner: ForceVec = ORIGIN;
    return ring.map((member) => {
      const from = this.bow.obstacle ? corner : this.at(member.before);
      corner = add(from, feltVector(this.draft, member.load));
      return { member, from, to: corner, mark: this.side(panel, member, from) };
    });
  }

  joint({ id, found }: ClosedJoint): Told[] {
    const { bow } = this;
    const isFound = ({ load }: Member): boolean => found.includes(load.force.id);
    const ordered = knownFirst(bow.rings.get(id) ?? [], found);
    const ring = bow.obstacle ? [...ordered.filter((member) => !isFound(member)), ...ordered.filter(isFound)] : ordered;
    const name = theJoint(id);
    if (!ring.some(isFound)) return [this.check(name, ring)];
    const panel = this.panel(`joint ${id}`, capitalised(name));
    const laid = this.lay(panel, ring);
    const known = laid.filter(({ member }) => !isFound(member));
    const sought = laid.filter(({ member }) => isFound(member));
    const guides = sought.flatMap((side, i) => this.guide(panel, side, i > 0));
    const ids = known.map(({ member }) => member.load.force.id);
    const [first, second] = ring.filter(isFound);
    const meeting =
      second && first?.after === second.before && !bow.obstacle ? say` at ${spaceName(second.before)}` : [];
    const steps: Told[] = [
      {
        text: say`At ${name}, ${ids.length ? say`${forceList(ids)} ${ids.length > 1 ? 'are' : 'is'} known` : 'no other force acts'}.${bow.obstacle && ids.length ? ' Lay them off tip to tail.' : ''}`,
        reason: bow.obstacle
          ? say`A bar in tension pulls on both its joints, and one in compression pushes on both.`
          : say`Read clockwise round the joint, they already follow one another in the diagram.`,
        marks: known.map(({ mark }) => mark),
      },
      {
        text: say`Draw ${listOf(guides.map(({ text }) => text))}.`,
        reason: say`The force in a bar acts along it.`,
        marks: guides.map(({ mark }) => mark),
        scaffold: true,
      },
      {
        text: say`${guides.length > 1 ? say`The lines meet${meeting}.` : 'Close the polygon.'} Measure ${listOf(sought.map(({ member }) => this.verdictOn(member.load)))}.`,
        reason: say`Follow the polygon round: a bar that pulls away from the joint is in tension, and one that pushes on it is in compression.`,
        marks: [...sought.map(({ mark }) => mark), ...this.pointMarks(panel, ring)],
        found,
        method: bow.obstacle ? undefined : CREMONA,
      },
    ];
    return guides.length ? steps : steps.toSpliced(1, 1);
  }
}

/** Writes the steps of the joints that were closed, among the steps of the reactions, sections and trials. */
export function drawJoints(draft: Draft): void {
  const [first] = draft.joints;
  if (!first || draft.silent) return;
  const diagram = new Diagram(
    draft,
    letter(draft.setting.problem, (id) => draft.vectors.get(id)),
  );
  const later = new Set(draft.joints.flatMap(({ found }) => found));
  const others = draft.steps;
  draft.steps = others.slice(0, first.after);
  for (const step of diagram.opening(first, later)) draft.record(() => step);
  for (const [i, joint] of draft.joints.entries()) {
    for (const step of diagram.joint(joint)) draft.on([joint.id]).record(() => step);
    draft.steps.push(...others.slice(joint.after, draft.joints[i + 1]?.after));
  }
}
