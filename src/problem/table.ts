import { present } from '../text';

/** A stage's part of each element, by kind. The stage is handed it from above, and knows no kind itself. */
export type Table<Part> = Readonly<Record<string, Part>>;

export const partOf = <Part>(table: Table<Part>, { type }: { type: string }): Part => present(table[type], type);
