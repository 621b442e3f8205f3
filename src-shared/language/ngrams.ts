// A pruned back-off n-gram model as an automaton. A state is the longest stored context that the text ends with,
// and its arcs, sorted by symbol, are the n-grams that extend it. State 0 is the empty context.
import { openSections, type Sections } from './sections.ts';

export const NGRAM_SCHEMA = {
  /** For each state, where its arcs begin; then the end of the last state's. */
  firstArc: 'u32',
  /** For each state, the state of the next shorter context times 256, plus the back-off cost as a signed byte. */
  backoff: 'u32',
  symbols: 'u16',
  costs: 'u8',
  /** A bit for each arc whose n-gram is a state. States are numbered in the order of those arcs. */
  isState: 'u32',
  /** For each word of `isState`, the number of bits set before it. */
  statesBefore: 'u32',
  /** For each symbol, one more than its arc from state 0, which has too many arcs to search. */
  rootArcs: 'u16',
} as const;

/** Nats in one step of a stored cost. */
export const COST_STEP = 0.1;
/** The cost of a symbol that the corpus lacks: a little more than that of one seen once. */
const UNSEEN_COST = 19;
const NONE = -1;

export class Ngrams {
  private readonly data: Sections<typeof NGRAM_SCHEMA>;
  /** Where the latest search ended. `next` mostly follows `cost` of the same symbol, and goes on from there. */
  private readonly latest = { state: NONE, symbol: NONE, context: 0, arc: NONE };

  constructor(bytes: Uint8Array) {
    this.data = openSections(NGRAM_SCHEMA, bytes);
  }

  /** −ln P(symbol | state). */
  cost(state: number, symbol: number): number {
    const { backoff, costs } = this.data;
    let steps = 0;
    let context = state;
    let arc = this.arcOf(context, symbol);
    while (arc === NONE && context !== 0) {
      steps += (backoff[context] << 24) >> 24;
      context = backoff[context] >>> 8;
      arc = this.arcOf(context, symbol);
    }
    const { latest } = this;
    latest.state = state;
    latest.symbol = symbol;
    latest.context = context;
    latest.arc = arc;
    return arc === NONE ? steps * COST_STEP + UNSEEN_COST : (steps + costs[arc]) * COST_STEP;
  }

  next(state: number, symbol: number): number {
    const { backoff, isState, statesBefore } = this.data;
    const { latest } = this;
    const isSearched = latest.state === state && latest.symbol === symbol;
    let context = isSearched ? latest.context : state;
    for (let arc = isSearched ? latest.arc : this.arcOf(state, symbol); ; arc = this.arcOf(context, symbol)) {
      // Shifting drops the bits of later arcs, and leaves this arc's bit as the sign.
      const bits = arc === NONE ? 0 : isState[arc >>> 5] << (31 - (arc & 31));
      if (bits < 0) return statesBefore[arc >>> 5] + countBits(bits);
      if (context === 0) return 0;
      context = backoff[context] >>> 8;
    }
  }

  /** The symbols stored after this state's context, and after each shorter one down to a single symbol. */
  followers(state: number): Uint16Array[] {
    const { backoff, firstArc, symbols } = this.data;
    const lists: Uint16Array[] = [];
    for (let context = state; context !== 0; context = backoff[context] >>> 8) {
      lists.push(symbols.subarray(firstArc[context], firstArc[context + 1]));
    }
    return lists;
  }

  private arcOf(state: number, symbol: number): number {
    const { firstArc, rootArcs, symbols } = this.data;
    if (state === 0) return rootArcs[symbol] - 1;
    let low = firstArc[state];
    let high = firstArc[state + 1];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const found = symbols[middle];
      if (found === symbol) return middle;
      if (found < symbol) low = middle + 1;
      else high = middle;
    }
    return NONE;
  }
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
