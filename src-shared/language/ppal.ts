// The Pre-Post Adjacent List of Nakamura, Konno and Hongo (DLM, section 3): a lexicon that can be searched from any
// character of a word. Each character of each word is an entry, grouped by symbol and linked to its two neighbours.

import type { Sections } from './sections.ts';
import { lowerBound } from './sorted.ts';

export const PPAL_SCHEMA = {
  /** The base address table: for each symbol, where its group of entries begins; then the end of the last group. */
  bases: 'u32',
  /** The post-adjacent pointer: the next symbol, and the offset of its entry in its group. */
  afterSymbols: 'u16',
  afterOffsets: 'u16',
  /** The pre-adjacent pointer. A group is sorted by next symbol, and then by this one. */
  beforeSymbols: 'u16',
  beforeOffsets: 'u16',
  /** The word's path number times PLACES, plus the entry's place in the word. */
  paths: 'u32',
  /** By path number, −ln of the word's frequency in steps of WORD_COST_STEP. */
  costs: 'u8',
} as const;

/** The paper's φ: no neighbour, because the word ends here. */
export const WORD_END = 0;
export const PLACES = 64;
export const WORD_COST_STEP = 0.1;

/** For each character of the input, its candidates' symbols, best first. */
export type SymbolColumns = readonly (readonly number[])[];

export interface WordMatch {
  /** The column of its first character. */
  start: number;
  symbols: number[];
  /** In nats. */
  cost: number;
}

/** A column whose character is unknown. It matches any symbol that it admits. */
export interface Hole {
  column: number;
  admits: (symbol: number) => boolean;
}

export class Ppal {
  constructor(private readonly data: Sections<typeof PPAL_SCHEMA>) {}

  get wordCount(): number {
    return this.data.costs.length;
  }

  /** Every word that has `symbol` in `column`, and a candidate in each of its other columns. */
  wordsThrough(columns: SymbolColumns, column: number, symbol: number, hole?: Hole): WordMatch[] {
    const { bases, afterSymbols, beforeSymbols } = this.data;
    const found: WordMatch[] = [];
    const [before, after] = [column - 1, column + 1].map((at) => (at === hole?.column ? hole : (columns[at] ?? [])));
    forEachFitting(afterSymbols, bases[symbol], bases[symbol + 1], after, (first, last) =>
      forEachFitting(beforeSymbols, first, last, before, (from, to) => {
        for (let entry = from; entry < to; entry++) {
          if (this.reachesEnd(entry, columns, column, 1, hole) && this.reachesEnd(entry, columns, column, -1, hole)) {
            found.push(this.wordOf(entry, symbol, column));
          }
        }
      }),
    );
    return found;
  }

  /** The paper's a matching (`step` 1) and b matching (−1): true if it completes, false if it stops. */
  private reachesEnd(from: number, columns: SymbolColumns, column: number, step: 1 | -1, hole?: Hole): boolean {
    const { data } = this;
    const symbols = step === 1 ? data.afterSymbols : data.beforeSymbols;
    const offsets = step === 1 ? data.afterOffsets : data.beforeOffsets;
    for (let entry = from, at = column + step; symbols[entry] !== WORD_END; at += step) {
      const symbol = symbols[entry];
      if (!(at === hole?.column ? hole.admits(symbol) : columns[at]?.includes(symbol))) return false;
      entry = data.bases[symbol] + offsets[entry];
    }
    return true;
  }

  private wordOf(from: number, symbol: number, column: number): WordMatch {
    const { bases, afterSymbols, afterOffsets, beforeSymbols, beforeOffsets, paths, costs } = this.data;
    const symbols = [symbol];
    for (let at = from; beforeSymbols[at] !== WORD_END; at = bases[beforeSymbols[at]] + beforeOffsets[at]) {
      symbols.unshift(beforeSymbols[at]);
    }
    for (let at = from; afterSymbols[at] !== WORD_END; at = bases[afterSymbols[at]] + afterOffsets[at]) {
      symbols.push(afterSymbols[at]);
    }
    const cost = costs[Math.floor(paths[from] / PLACES)] * WORD_COST_STEP;
    return { start: column - (paths[from] % PLACES), symbols, cost };
  }
}

/** Among entries sorted by their neighbour, visits those that have none, and those of each neighbour that fits. */
function forEachFitting(
  neighbours: Uint16Array,
  first: number,
  last: number,
  fitting: readonly number[] | Hole,
  visit: (from: number, to: number) => void,
): void {
  const firstWithNeighbour = lowerBound(neighbours, WORD_END + 1, first, last);
  if (firstWithNeighbour > first) visit(first, firstWithNeighbour);
  if ('admits' in fitting) {
    for (let from = firstWithNeighbour, to = from; from < last; from = to) {
      to = lowerBound(neighbours, neighbours[from] + 1, from, last);
      if (fitting.admits(neighbours[from])) visit(from, to);
    }
    return;
  }
  for (const symbol of fitting) {
    const from = lowerBound(neighbours, symbol, firstWithNeighbour, last);
    if (from < last && neighbours[from] === symbol) visit(from, lowerBound(neighbours, symbol + 1, from, last));
  }
}
