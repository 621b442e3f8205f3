// Learning from a kana file that a transcriber has corrected.
import { toKatakana } from '../../language/orthography.ts';
import { narrowed, toAscii } from '../kana.ts';
import type { Blanks, Fix, PrintParagraph } from '../model.ts';
import type { Token } from '../reading/token.ts';
import { type Kit, orthographyOf, Translator } from '../translate.ts';
import { align } from './align.ts';
import { type Case, type CaseBase, withCases } from './base.ts';
import { classOf, kindOfGap } from './case-index.ts';
import { gapCase, readingCase } from './learn.ts';

/** A difference over more tokens than this is a change of the text, and no fix of a reading. */
const MOST_TOKENS = 4;
/** A paragraph of which less than this share is found is not in the corrected file. */
const LEAST_FOUND = 0.5;
/** A line this long with no blank in it was cut within a word. */
const CUT_LINE = 16;
/** Kana keeps only the kanji that had no reading, and this share more is allowed for notes. */
const MOST_KANJI = 0.03;

/** Kana without its blanks, and what stood before each character. A line end hides how many blanks there were. */
interface Copy {
  kana: string;
  gaps: (Blanks | 'line' | 'cut')[];
}

function comparable(kana: string): string {
  return toKatakana(toAscii(narrowed(kana)));
}

function kanjiIn(text: string): number {
  return text.match(/\p{sc=Han}/gu)?.length ?? 0;
}

function copyOf(corrected: string): Copy {
  const copy: Copy = { kana: '', gaps: [] };
  let lineStart: 'line' | 'cut' = 'line';
  for (const line of comparable(corrected).split('\n')) {
    const words = [...line.trim().matchAll(/(\s*)(\S+)/g)];
    words.forEach(([, space, word], index) => {
      copy.kana += word;
      copy.gaps.push(index === 0 ? lineStart : space.length > 1 ? 2 : 1);
      for (let count = word.length - 1; count > 0; count--) copy.gaps.push(0);
    });
    lineStart = words.length === 1 && words[0][2].length >= CUT_LINE ? 'cut' : 'line';
  }
  return copy;
}

function spaced({ kana, gaps }: Copy, from: number, until: number): string {
  const blanks = (at: number): number => (at === from || gaps[at] === 'cut' ? 0 : gaps[at] === 'line' ? 1 : gaps[at]);
  return Array.from(kana.slice(from, until), (char, at) => ' '.repeat(blanks(from + at)) + char).join('');
}

function bare({ kana }: Token): string {
  return comparable(kana).replace(/\s/g, '');
}

/** Where in the copy each token begins, and where the last one ends; -1 where a difference spans the bound. */
function boundsOf(tokens: readonly Token[], offset: number, places: Int32Array, copy: Copy): number[] {
  let at = offset;
  return [...tokens, undefined].map((token, index) => {
    const afterLeft = at === 0 ? 0 : places[at - 1] >= 0 ? places[at - 1] + 1 : -1;
    const beforeRight = at === places.length ? copy.kana.length : places[at];
    at += token ? bare(token).length : 0;
    if (afterLeft < 0 || beforeRight < 0 || afterLeft === beforeRight) return Math.max(afterLeft, beforeRight);
    // Kana were added between two tokens. They belong to the one that no blank parts them from.
    if (copy.gaps[afterLeft] !== 0) return index === 0 && copy.gaps[beforeRight] !== 0 ? beforeRight : afterLeft;
    return copy.gaps[beforeRight] !== 0 || token?.readBy === 'print' ? beforeRight : afterLeft;
  });
}

function readingCases(tokens: readonly Token[], bounds: readonly number[], copy: Copy, translator: Translator): Case[] {
  const known = bounds.flatMap((bound, at) => (bound >= 0 ? at : []));
  return known.slice(1).flatMap((until, index) => {
    const from = known[index];
    const own = tokens.slice(from, until);
    const ours = comparable(own.map(({ kana }) => kana).join(''));
    if (own.length > MOST_TOKENS || bounds[until] - bounds[from] > 2 * ours.length + MOST_TOKENS) return [];
    const theirs = spaced(copy, bounds[from], bounds[until]);
    return theirs === ours ? [] : readingCase(tokens, from, until, theirs, translator.source);
  });
}

/** Cases count from the moment that they are learned, so a gap that an earlier case already mends makes no other. */
function gapCases(tokens: readonly Token[], bounds: readonly number[], copy: Copy, translator: Translator): Case[] {
  const theirs = tokens.map((_, at) => copy.gaps[bounds[at]]);
  const fixes = theirs.flatMap((blanks, at): Fix[] =>
    typeof blanks === 'number' ? [{ kind: 'gap', at: tokens[at].start, blanks }] : [],
  );
  const decisions = translator.space(tokens, { fixes });
  const blanks = decisions.map(({ gap }, at) => (theirs[at] === 'line' ? gap.blanks || 1 : gap.blanks));
  const { cases } = translator;
  return decisions.flatMap(({ gap: { rule }, ruled }, at) => {
    if (at === 0 || theirs[at] === undefined || theirs[at] === 'cut') return [];
    const kind = kindOfGap(rule, [classOf(tokens[at - 1]), classOf(tokens[at])]);
    const [kept, overruled] = cases.tallies.get(kind) ?? [0, 0];
    const ours = cases.gapAt(tokens, at, rule)?.blanks ?? ruled;
    cases.tallies.set(kind, blanks[at] === ruled ? [kept + 1, overruled] : [kept, overruled + 1]);
    if (ours === blanks[at]) return [];
    const learned = gapCase(tokens, blanks, at, rule);
    cases.add(learned);
    return learned;
  });
}

export interface Lesson {
  base: CaseBase;
  /** How many cases were added or changed. */
  learned: number;
  /** The indexes of the paragraphs that the corrected file does not hold. */
  unmatched: number[];
  /** The file is print, or the kana of another work, and `base` should not be kept. */
  isUnrelated: boolean;
}

/** `corrected` is the paragraphs' kana, a paragraph to a line or wrapped. */
export function learnCorrected(
  base: CaseBase,
  paragraphs: readonly PrintParagraph[],
  corrected: string,
  kit: Kit,
): Lesson {
  const translator = new Translator({ ...kit, cases: base }, orthographyOf(paragraphs));
  const read = paragraphs.map((paragraph) => (paragraph.spelled ? [] : translator.read(paragraph)));
  const ours = read.map((tokens) => tokens.map(bare).join(''));
  const copy = copyOf(corrected);
  const places = align(ours.join(''), copy.kana);
  const unmatched: number[] = [];
  let end = 0;
  const learned = read.flatMap((tokens, index) => {
    const offset = end;
    end += ours[index].length;
    const found = places.subarray(offset, end).filter((place) => place >= 0).length;
    const bounds = boundsOf(tokens, offset, places, copy);
    const isOneWord = tokens.length <= MOST_TOKENS && bounds[0] >= 0 && bounds[tokens.length] > bounds[0];
    if (found < LEAST_FOUND * (end - offset) && !isOneWord) {
      unmatched.push(index);
      return [];
    }
    return [...readingCases(tokens, bounds, copy, translator), ...gapCases(tokens, bounds, copy, translator)];
  });
  return {
    base: withCases({ ...base, tallies: Object.fromEntries(translator.cases.tallies) }, learned),
    learned: new Set(learned.map(({ id }) => id)).size,
    unmatched,
    isUnrelated:
      kanjiIn(corrected) > kanjiIn(ours.join('')) + MOST_KANJI * corrected.length ||
      unmatched.length >= ours.filter(Boolean).length,
  };
}
