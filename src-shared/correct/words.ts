// The words that the candidates can form: the dictionary's and the user's by Γ matching.
import type { CorrectionKind } from '../document/correction-kinds.ts';
import type { Ppal, SymbolColumns, WordMatch } from '../language/ppal.ts';
import { SILENT } from '../language/symbols.ts';
import { uses } from './context.ts';
import { DEFAULT_DEPTH, gammaMatches, gammaSetOf } from './gamma.ts';
import type { Arc, Column, Option } from './lattice.ts';
import type { Setting } from './setting.ts';
import { USER_WORD_BONUS } from './user-lexicon.ts';

/** Within a listed word, the form that the user wrote outweighs the habit of the page. */
const LISTED_FORM_BONUS = 4;

/** Each column's different symbols: of its first `depth` candidates, and of all that was proposed besides. */
export function symbolColumns(columns: readonly Column[], depth: number): SymbolColumns {
  return columns.map(({ options }) => {
    const symbols: number[] = [];
    for (const option of options) {
      const [symbol = SILENT] = option.symbols;
      if ((symbols.length < depth || option.source) && !symbols.includes(symbol)) symbols.push(symbol);
    }
    return symbols;
  });
}

export function gammaSets(columns: readonly Column[]): number[] {
  return columns.map(({ char }) => gammaSetOf(char.candidates[0]?.p ?? 1, char.evidence?.misreadRate ?? 0));
}

export function wordArcs(columns: readonly Column[], setting: Setting): Arc[] {
  const { lexicon, userLexicon, model, weights } = setting;
  const sets = gammaSets(columns);
  const matchesIn = (words: Ppal | undefined, depth: number): WordMatch[] =>
    words ? gammaMatches(words, symbolColumns(columns, depth), sets) : [];
  return [
    ...matchesIn(uses(setting, 'dictionary words') ? lexicon : undefined, DEFAULT_DEPTH).map((match) => {
      const bonus = weights.wordBonus * (match.symbols.length - 1);
      return arcOf(match, columns, 'dictionary-word', match.cost + weights.wordAlone, bonus);
    }),
    ...matchesIn(userLexicon?.in(model.symbolOf), Number.POSITIVE_INFINITY).map((match) =>
      arcOf(match, columns, 'user-word', match.cost, USER_WORD_BONUS * match.symbols.length, userLexicon?.rareForms),
    ),
  ];
}

export function arcOf(
  { start, symbols }: Pick<WordMatch, 'start' | 'symbols'>,
  columns: readonly Column[],
  kind: CorrectionKind,
  cost: number,
  bonus: number,
  listedForms?: ReadonlySet<string>,
): Arc {
  const options = symbols.map((symbol, place) => cheapestForm(columns[start + place], symbol, listedForms));
  return { start, options, word: { kind, cost, bonus } };
}

function cheapestForm({ options }: Column, symbol: number, listed?: ReadonlySet<string>): Option {
  return options
    .filter(({ symbols }) => symbols[0] === symbol)
    .map((option) => (listed?.has(option.text) ? { ...option, cost: option.cost - LISTED_FORM_BONUS } : option))
    .reduce((a, b) => (b.cost < a.cost ? b : a));
}
