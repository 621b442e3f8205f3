// The choice of path: what stands in each column, how sure that is, and why it differs from what was read.
import type { CorrectionKind } from '../document/correction-kinds.ts';
import type { Candidate } from '../document/model.ts';
import { isKanji } from './columns.ts';
import { uses } from './context.ts';
import type { Arc, Column } from './lattice.ts';
import { search } from './search.ts';
import type { Setting } from './setting.ts';
import { isUnknown, keyOf, type Step, stepsOf, type Variant, variantsOf, weighByGrammar } from './variants.ts';
import { wordArcs } from './words.ts';

export interface Decision {
  /** None, one or several characters. */
  text: string;
  confidence: number;
  rivals: Candidate[];
  /** What speaks for the text. It is the reason of the change, if the text is one. */
  ground: CorrectionKind;
}

const LEAST_RIVAL = 0.002;
const MOST_RIVALS = 4;
/** More digits would only swell the files. */
const PRECISION = 1e5;

/** A way to fill one column, with the least margin of any path that takes it. */
interface Claim {
  step: Step;
  margin: number;
}

/** `learned` are words from the document itself. */
export function decide(columns: readonly Column[], learned: readonly Arc[], setting: Setting): Decision[] {
  const arcs = columns.map(({ options, recuts, unknown }, start): Arc[] => {
    const singles = (unknown ? [...options, unknown] : options).map((option) => [option]);
    return [...singles, ...recuts].map((each) => ({ start, options: each }));
  });
  for (const arc of [...wordArcs(columns, setting), ...learned]) arcs[arc.start].push(arc);
  const { path, detours } = search(arcs, setting);
  const best = stepsOf(path);
  const found = variantsOf(best, detours);
  const variants = uses(setting, 'grammar') ? weighByGrammar(best, found, setting) : found;

  const claims = best.map((step) => new Map<string, Claim>([[keyOf(step), { step, margin: 0 }]]));
  for (const { start, steps, margin } of variants) {
    for (const [place, step] of steps.entries()) {
      const known = claims[start + place].get(keyOf(step));
      if (!known || margin < known.margin) claims[start + place].set(keyOf(step), { step, margin });
    }
  }
  return withWinners(best, variants).map((step, index) => {
    const isByGrammar = keyOf(step) !== keyOf(best[index]);
    return decisionOf(columns[index], step, [...claims[index].values()], isByGrammar);
  });
}

/** The best path with the variants that the grammar has made cheaper, as far as they leave each other alone. */
function withWinners(best: readonly Step[], variants: readonly Variant[]): Step[] {
  const chosen = [...best];
  for (const { start, steps } of variants.filter(({ margin }) => margin < 0).sort((a, b) => a.margin - b.margin)) {
    const from = Math.max(0, start - 1);
    const isFree = chosen.slice(from, start + steps.length + 1).every((step, place) => step === best[from + place]);
    if (isFree) chosen.splice(start, steps.length, ...steps);
  }
  return chosen;
}

/** What is put in the column for the step that the path takes. */
function printedStep({ options, staysAgainst }: Column, chosen: Step, proposed: readonly Claim[]): Step {
  const first = { option: options[0] };
  // Where the likeliest character is one that nobody proposed, the likeliest known one stands in for it.
  const step = isUnknown(chosen)
    ? (proposed.find(({ step }) => step.option.source !== 'recut')?.step ?? first)
    : chosen;
  const { text, source } = step.option;
  const stays = staysAgainst === 'all' || (staysAgainst === 'kanji' && isKanji(text));
  return stays && text !== first.option.text && source !== 'recut' ? first : step;
}

function groundOf({ char, options }: Column, { option, word }: Step, isByGrammar: boolean): CorrectionKind {
  if (option.source && option.source !== 'unknown') return option.source;
  if (word === 'user-word') return word;
  if (!word && option.text === char.evidence?.secondOpinion) return 'second-reader';
  if (option.text !== char.read && option.symbols[0] === options[0].symbols[0]) return 'page-style';
  return isByGrammar ? 'grammar' : (word ?? 'context');
}

function decisionOf(column: Column, chosen: Step, claims: Claim[], isByGrammar: boolean): Decision {
  claims.sort((a, b) => a.margin - b.margin);
  const total = claims.reduce((sum, { margin }) => sum + Math.exp(-margin), 0);
  const proposed = claims.filter(({ step }) => !isUnknown(step));
  const shares = proposed.map(({ step, margin }) => ({
    text: step.option.text,
    p: Math.round((PRECISION * Math.exp(-margin)) / total) / PRECISION,
  }));
  const step = printedStep(column, chosen, proposed);
  const { text } = step.option;
  return {
    text,
    confidence: shares.find((share) => share.text === text)?.p ?? 0,
    rivals: shares.filter((share) => share.text !== text && share.p >= LEAST_RIVAL).slice(0, MOST_RIVALS),
    ground: groundOf(column, step, isByGrammar),
  };
}
