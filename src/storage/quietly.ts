/** Undefined if it throws. Stored text may be anything, and merely reaching for localStorage throws where it is blocked. */
export function quietly<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
