// The ways to read a run of text. A column is one character as the reader cut it.
import type { CorrectionKind } from '../document/correction-kinds.ts';
import type { LatticeChar } from '../document/lattice.ts';

/** What may stand in one column: mostly one character, but none or several where the cut was wrong. */
export interface Option {
  text: string;
  /** What the text stands for, if the models know that better: っ for つ on a page without small kana. */
  meant?: string;
  symbols: number[];
  /** What the image and the page's style hold against it. */
  cost: number;
  /** Where it came from, if not from the reader's candidates. `unknown` stands for all that nobody proposed. */
  source?: CorrectionKind | 'unknown';
}

/** Options for neighbouring columns that are taken together or not at all. */
export interface Arc {
  start: number;
  options: Option[];
  /** A word may cost what it does by its own frequency, or what its characters do less the bonus. */
  word?: { kind: CorrectionKind; cost: number; bonus: number };
}

export interface Column {
  char: LatticeChar;
  /** One character each, the reader's first choice first. A column that is not in question has only one. */
  options: Option[];
  /** The other cuts that begin here, as an option for each column that they cover. */
  recuts: Option[][];
  unknown?: Option;
  /** A clear kanji may be a rare name or the author's slip. It stays, as a rare sign does; a low confidence gets it marked. */
  staysAgainst?: 'kanji' | 'all';
}

export function endOf({ start, options }: Arc): number {
  return start + options.length;
}
