import type { Fit, Lettered, Lettering, Request } from './lettering';

/** Labels that are this few are quick to place, so every so many frames they step clear of what has moved. */
const [FEW_LABELS, FRAMES_HELD] = [80, 6];

/** Labels are told apart by the part that they belong to, and their turn among its labels. */
function byPart(requests: readonly Request[]): Map<string, Request[]> {
  return Map.groupBy(requests, ({ context }) => context.part?.id ?? '');
}

/**
 * What a diagram keeps from one frame of a drag to the next, for as long as its view is the same: where its labels
 * stand, and the drawings of parts that do not follow the drag.
 */
export class Steady {
  private frames = 0;
  /** By how many labels a part had, and its name. */
  private readonly fits = new Map<string, (Fit | undefined)[]>();
  private readonly drawings = new Map<string, { givens: readonly unknown[]; drawing: unknown }>();

  /** The labels where they were. Undefined if they are due to be placed again, or one has come that never was. */
  held(requests: readonly Request[], lettering: Lettering): Lettered[] | undefined {
    if (requests.length < FEW_LABELS && ++this.frames % FRAMES_HELD === 0) return undefined;
    const all: Lettered[] = [];
    for (const [part, own] of byPart(requests)) {
      const fits = this.fits.get(`${own.length} ${part}`);
      if (!fits) return undefined;
      fits.forEach((fit, i) => {
        const lettered = fit && lettering.again(own[i] as Request, fit);
        if (lettered) all.push(lettered);
      });
    }
    return all;
  }

  hold(requests: readonly Request[], lettered: readonly Lettered[]): void {
    const found = new Map(lettered.map((each) => [each.request, each]));
    for (const [part, own] of byPart(requests))
      this.fits.set(
        `${own.length} ${part}`,
        own.map((request) => found.get(request)),
      );
  }

  /** The drawing that was made of this part, while its givens are the same. Once they change it has none. */
  drawing<Drawing>(part: string, givens: readonly unknown[], draw: () => Drawing): Drawing | undefined {
    const known = this.drawings.get(part) ?? { givens, drawing: draw() };
    if (!known.givens.every((each, i) => each === givens[i])) known.drawing = undefined;
    this.drawings.set(part, known);
    return known.drawing as Drawing | undefined;
  }
}
