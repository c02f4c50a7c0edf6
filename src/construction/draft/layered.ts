/** Changes beyond this many are folded into a new base. */
const MOST_OWN = 24;

const NOTHING = new Map<string, never>();

/** A map whose copy shares all but its latest changes, so that forking a long construction does not copy all of it. */
export class Layered<Value> {
  /** Until one of them is changed, a copy shares those too. */
  private isShared = true;

  constructor(
    private base: ReadonlyMap<string, Value> = NOTHING,
    private own: Map<string, Value | undefined> = NOTHING,
  ) {}

  get(key: string): Value | undefined {
    return this.own.has(key) ? this.own.get(key) : this.base.get(key);
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  set(key: string, value: Value | undefined): this {
    if (this.isShared) this.own = new Map(this.own);
    this.isShared = false;
    this.own.set(key, value);
    return this;
  }

  delete(key: string): void {
    this.set(key, undefined);
  }

  private whole(): ReadonlyMap<string, Value> {
    if (this.own.size === 0) return this.base;
    const base = new Map(this.base);
    for (const [key, value] of this.own) {
      if (value === undefined) base.delete(key);
      else base.set(key, value);
    }
    [this.base, this.own, this.isShared] = [base, NOTHING, true];
    return base;
  }

  get size(): number {
    return this.whole().size;
  }

  keys(): Iterable<string> {
    return this.whole().keys();
  }

  values(): Iterable<Value> {
    return this.whole().values();
  }

  [Symbol.iterator](): Iterator<[string, Value]> {
    return this.whole().entries();
  }

  copy(): Layered<Value> {
    if (this.own.size > MOST_OWN) this.whole();
    this.isShared = true;
    return new Layered(this.base, this.own);
  }
}

export class LayeredSet {
  constructor(private readonly members = new Layered<true>()) {}

  has(key: string): boolean {
    return this.members.has(key);
  }

  add(key: string): void {
    this.members.set(key, true);
  }

  get size(): number {
    return this.members.size;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.members.keys()[Symbol.iterator]();
  }

  copy(): LayeredSet {
    return new LayeredSet(this.members.copy());
  }
}
