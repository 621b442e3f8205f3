// A token is a piece in the making: it has its reading, and what the spacing rules may ask about it.
import type { Span } from '../../document/model.ts';
import type { Blanks, Doubt, ReadingSource } from '../model.ts';

export interface Token extends Span {
  print: string;
  /** In braille's spelling. */
  kana: string;
  readBy: ReadingSource;
  /** The id of the case that gave the reading. */
  readingCase?: string;
  pos: string;
  lemma: string;
  origin: string;
  /** The form of conjugation. */
  form: string;
  /** Its first sound is voiced by the compound that it ends (rendaku). */
  isVoiced: boolean;
  /** A word in katakana that readers seldom meet, and so perhaps only a piece of a longer one. */
  isRare: boolean;
  /** Other readings, likeliest first, and the chance that ours is wrong. */
  rivals: string[];
  risk: number;
  doubts: Doubt[];
  /** The blanks before it, where they came with its reading. */
  given?: Blanks;
  /** It opens a parenthesis that ends with a full stop. */
  holdsSentence?: true;
  /** The white space before it in the print. */
  space?: string;
}

export const POS = {
  noun: '名詞-普通名詞-一般',
  name: '名詞-固有名詞',
  person: '名詞-固有名詞-人名',
  numeral: '名詞-数詞',
  /** A number and its counter in one native word: ミッカ, フタリ. */
  quantity: '名詞-数量',
  counter: '接尾辞-名詞的-助数詞',
  latin: '名詞-英字',
  sign: '補助記号-一般',
  space: '空白',
};

const BOUND = /^(?:助詞|助動詞|接尾辞|空白|補助記号)/;

/** The last word is the head, as in any Japanese compound. But a word with its ending is no ending. */
function posOfAll(tokens: readonly Token[]): string {
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  if (last.pos === POS.space || (last.pos.startsWith('接尾辞') && !BOUND.test(first.pos))) return POS.noun;
  return (tokens.findLast(({ pos }) => !BOUND.test(pos)) ?? last).pos;
}

/** One token for several that follow each other. */
export function merged(tokens: readonly Token[], changes: Partial<Token>): Token {
  const [first, last] = [tokens[0], tokens[tokens.length - 1]];
  const print = printOf(tokens);
  const lemma = tokens.length === 1 ? last.lemma : print;
  const { start, given, isVoiced } = first;
  // A sign or letters that were given a reading are a word like any other.
  const isSpelledOut =
    /^(?:補助記号|名詞-英字)/.test(last.pos) &&
    tokens.every(({ pos }) => pos === last.pos) &&
    /[ァ-ヺー]$/.test(changes.kana ?? '');
  const pos = isSpelledOut ? POS.noun : posOfAll(tokens);
  return {
    ...last,
    start,
    given,
    isVoiced,
    print,
    lemma,
    pos,
    rivals: [],
    risk: 0,
    doubts: [],
    ...changes,
  };
}

export function printOf(tokens: readonly Token[]): string {
  return tokens.map(({ print }) => print).join('');
}

/** Whether a person, and not a dictionary, gave its reading. */
export function isVouched({ readBy }: Token): boolean {
  return readBy === 'ruby' || readBy === 'word-list' || readBy === 'fix';
}

export function hasKanji(text: string): boolean {
  return /[\p{sc=Han}〆〓]/u.test(text);
}
