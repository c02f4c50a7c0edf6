export class SearchTooLarge extends Error {
  constructor(readonly reason: 'cases' | 'freedom') {
    super(reason);
  }
}

/** About a second's work, in multiplications. */
const MAX_WORK = 60_000_000;

/** Counts work and not time, so that a problem is solved or refused alike on every machine. */
export class Budget {
  private work = 0;

  /** The share that has been spent. */
  get used(): number {
    return this.work / MAX_WORK;
  }

  spend(work: number, reason: SearchTooLarge['reason'] = 'cases'): void {
    this.work += work;
    if (this.work > MAX_WORK) throw new SearchTooLarge(reason);
  }
}

export function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof SearchTooLarge) return undefined;
    throw error;
  }
}
