import { toHiragana } from '../orthography.ts';
import { withPrintedEnding } from './classical.ts';
import type { Dictionary, Word } from './dictionary.ts';
import { keyText, type Letter } from './letters.ts';
import { Script } from './script.ts';
import { NO_NODE, ROOT } from './trie.ts';
import type { UserWords } from './user-words.ts';

/** Receives a word that ends before letter `end`, and its cost. */
export type Found = (end: number, entry: number, cost: number) => void;

/** Longer runs of one script are cut, which keeps the work linear. */
const LONGEST_RUN = 200;
const LONGEST_KATAKANA_WORD = 24;
/** Unknown words of kanji or hiragana have one or two characters. */
const LONGEST_GUESS = 2;
/** A user's word costs this for each letter after the first, so that it beats any division into parts. */
const USER_LETTER_COST = -3500;

/** Lists the words that may begin at a place: the dictionary's, the user's, and guesses at unknown ones. */
export class WordFinder {
  constructor(
    readonly dictionary: Dictionary,
    readonly userWords: UserWords,
  ) {}

  findKnown(letters: readonly Letter[], start: number, found: Found): void {
    this.walk(letters, start, ROOT, 0, found);
  }

  /** The entry's word, read with the ending that these letters have. */
  wordAt(letters: readonly Letter[], start: number, end: number, entry: number): Word {
    const word = this.dictionary.word(entry);
    if (
      !word.conjugationType ||
      letters[Math.max(start, end - 2)].spellings.length + letters[end - 1].spellings.length === 2
    )
      return word;
    return withPrintedEnding(
      word,
      letters.slice(start, end).map(({ printed }) => toHiragana(printed.normalize('NFC'))),
    );
  }

  /** The user's words that the dictionary lacks, each as every pattern for a noun or name. */
  findUsers(letters: readonly Letter[], start: number, found: Found): void {
    if (this.userWords.list.length === 0) return;
    const { costs, patternStarts } = this.dictionary.arrays;
    const first = patternStarts[Script.kanji];
    this.userWords.match(letters, start, (end) => {
      if (this.dictionary.trie.itemsOf(keyText(letters, start, end)).length > 0) return;
      for (let entry = first; entry < patternStarts[Script.kanji + 1]; entry++) {
        found(end, entry, (costs[entry] - costs[first]) / 2 + USER_LETTER_COST * (end - start - 1));
      }
    });
  }

  /** `longestKnown` is the length of the longest word that the dictionary has here. */
  findUnknown(letters: readonly Letter[], start: number, longestKnown: number, found: Found): void {
    const { script } = letters[start];
    const offer = (end: number): void => {
      const { costs, patternStarts } = this.dictionary.arrays;
      for (let entry = patternStarts[script]; entry < patternStarts[script + 1]; entry++)
        found(end, entry, costs[entry]);
    };
    if (script === Script.digit || script === Script.letter || script === Script.blank) {
      const end = runEnd(letters, start, LONGEST_RUN);
      if (end - start !== longestKnown || script === Script.letter) offer(end);
    } else if (script === Script.katakana && letters[start].spellings[0].key !== 'ー') {
      const end = runEnd(letters, start, LONGEST_KATAKANA_WORD);
      offer(end);
      if (longestKnown === 0 && end > start + 1) offer(start + 1);
    } else if (longestKnown === 0) {
      const last = script === Script.symbol ? start + 1 : runEnd(letters, start, LONGEST_GUESS);
      for (let end = start + 1; end <= last; end++) offer(end);
    }
  }

  private walk(letters: readonly Letter[], index: number, from: number, costSoFar: number, found: Found): void {
    if (index === letters.length) return;
    const { trie, arrays } = this.dictionary;
    for (const { key, cost, medial } of letters[index].spellings) {
      const node = medial && from === ROOT ? NO_NODE : trie.follow(key, from);
      if (node === NO_NODE) continue;
      if (!splitsRun(letters, index + 1)) {
        const last = trie.firstItem(node + 1);
        for (let entry = trie.firstItem(node); entry < last; entry++) {
          found(index + 1, entry, costSoFar + cost + arrays.costs[entry]);
        }
      }
      this.walk(letters, index + 1, node, costSoFar + cost, found);
    }
  }
}

function runEnd(letters: readonly Letter[], start: number, longest: number): number {
  let end = start + 1;
  while (end < letters.length && end - start < longest && letters[end].script === letters[start].script) end++;
  return end;
}

/** A number or a Latin word is never divided. */
function splitsRun(letters: readonly Letter[], gap: number): boolean {
  const { script } = letters[gap - 1];
  return (script === Script.letter || script === Script.digit) && letters[gap]?.script === script;
}
