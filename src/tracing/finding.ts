import type { Phrase } from '../text';

/** What is said of a traced figure, or of the book as a whole. */
export interface Finding {
  /** `unsure` waits for something that only the reader can tell. */
  verdict: 'right' | 'sketch' | 'unsure' | 'wrong';
  headline: Phrase;
  remarks: Phrase[];
}

export interface Measured extends Finding {
  /** Each error of angle or length, as a share of what is allowed. */
  errors: number[];
}
