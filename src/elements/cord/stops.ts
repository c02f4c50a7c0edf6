import type { Stop, Wheel } from '../../problem/cord';
import type { Path } from '../../problem/errors';
import type { Friction } from '../../problem/force';
import { coefficient } from '../../problem/force-schema';
import type { Body } from '../../problem/model';
import type { FileStop } from '../../problem/schema';
import { isUnknown, unknownParams, type Values } from '../../problem/values';
import { suggestion } from '../../text';

const END_KEYS = ['at', 'angle'] as const;
const WRAP_KEYS = ['round', 'radius', 'side', 'turns', 'groove', 'mu', 'slip'] as const;
const MOST_TURNS = 100;

export interface ReadStop extends Stop {
  friction?: Friction;
  /** The tension passes it unchanged. */
  smooth?: boolean;
}

/** Reads the stops of one cord, and names the stop in any fault. */
export class StopReader {
  constructor(
    private readonly values: Values,
    private readonly bodies: ReadonlyMap<string, Body>,
    private readonly written: FileStop,
    private readonly path: Path,
  ) {}

  private fail(cause: string, ...keys: Path): never {
    return this.values.fail([...this.path, ...keys], cause);
  }

  private number(
    key: 'angle' | 'radius' | 'turns' | 'groove',
    kind: 'angle' | 'length' | 'number',
  ): number | undefined {
    const value = this.written[key];
    return value === undefined ? undefined : this.values.number([...this.path, key], kind, value);
  }

  private body(): Body | undefined {
    const { on } = this.written;
    if (on === undefined) return undefined;
    return (
      this.bodies.get(on) ?? this.fail(`there is no body called "${on}".${suggestion(on, this.bodies.keys())}`, 'on')
    );
  }

  end(): ReadStop {
    const [{ written }, body, stray] = [this, this.body(), WRAP_KEYS.find((key) => this.written[key] !== undefined)];
    if (stray)
      this.fail(`a cord starts and finishes at an end, which has no "${stray}". Add an end, or make it "closed".`);
    const angle = this.number('angle', 'angle');
    const stated = written.at === undefined ? undefined : this.values.place([...this.path, 'at'], written.at);
    const at = stated ?? (angle === undefined ? body?.at : undefined);
    if (body?.rigid && !at) this.fail(`${body.id} is rigid, so this end needs "at".`);
    return { body: body?.id, at, angle };
  }

  private wheel(): Wheel {
    const { side = this.fail('a wrap needs its "side": "cw" or "ccw", going along the path.') } = this.written;
    const radius = this.number('radius', 'length') ?? this.fail('a wrap needs a "radius", which may be 0.');
    const [turns = 0, groove = 180] = [this.number('turns', 'number'), this.number('groove', 'angle')];
    if (unknownParams(this.values.file).includes(String(this.written.turns).trim()))
      this.fail(`is a whole number, so to ask for it write "floor(${this.written.turns})".`, 'turns');
    if (radius < 0) this.fail('cannot be negative.', 'radius');
    if (turns < 0 || turns % 1 || turns > MOST_TURNS)
      this.fail(`must be a whole number from 0 to ${MOST_TURNS}. The part turn follows from the strands.`, 'turns');
    if (groove <= 0 || groove > 180) this.fail('must be more than 0° and at most 180°, which is flat.', 'groove');
    return { radius, turns, groove, side: side === 'ccw' ? 1 : -1 };
  }

  wrap(closed: boolean): ReadStop {
    const [{ written, values, path }, body, stray] = [
      this,
      this.body(),
      END_KEYS.find((key) => this.written[key] !== undefined),
    ];
    const only = closed ? 'a closed cord has only wraps' : 'only the first and the last stop are ends';
    if (stray) this.fail(`${only}, and a wrap has no "${stray}". Give its centre as "round".`);
    const at = values.place(
      [...path, 'round'],
      written.round ?? this.fail(`${only}, so this needs "round", its centre.`),
    );
    const [wheel, { mu, slip }] = [this.wheel(), written];
    if (isUnknown(mu)) this.fail('to ask for it, name a param with { "value": "?", "min": 0, "max": 1 }.', 'mu');
    if (slip && mu === undefined) this.fail('only a wrap with a "mu" can be about to slip.', 'slip');
    const sense = slip ? (slip === 'forward' ? 1 : -1) : 0;
    const friction = mu === undefined ? undefined : { mu: coefficient(values, mu, path), sense };
    // A ring has no arm by which its moments could settle a second tension.
    return { body: body?.id, at, wheel, friction, smooth: !friction && !(body?.rigid && wheel.radius) };
  }
}
