import { SMALL_OF_LARGE } from '../old-kana.ts';
import { foldKanji, MODERN, modernChars, type Orthography, toHiragana, toKatakana } from '../orthography.ts';
import { modernEndings } from './classical.ts';
import { voiced } from './kana.ts';
import { Script, scriptOf } from './script.ts';

export interface Spelling {
  key: string;
  cost: number;
  /** Not at the start of a word, where the は row keeps its sound. */
  medial?: boolean;
}

/** A printed character with its variation selector or sound mark, and the ways in which to look it up. */
export interface Letter {
  printed: string;
  /** In code points. */
  offset: number;
  script: Script;
  /** The likeliest first. */
  spellings: readonly Spelling[];
}

/** Of two spellings that both find a word, the one with this cost loses. */
const SECOND_CHOICE_COST = 200;
/** The rules for old kana are mostly right, so the printed kana needs a clearly better parse. */
const UNMODERNISED_COST = 2500;
const LOOSE_COST = 1500;
/** In katakana prose, a word that really is in katakana is rare. */
const LOANWORD_COST = 1500;
const CLASSICAL_COST = 3000;
/** Laws in katakana left out the voicing marks, most often here: ヘカラス, セサル, 非ス, ナレハ, 雖トモ. */
const OFTEN_UNMARKED =
  /^(.へ(?:[しきく]|から)|[せらかさたなはまわえけれめ]さ[るりれ]|[せらかさたなはまわえけれめ非得]す|[れらせけ]は|[れへ]とも)/;

/** What old kana may stand for where no rule says so; the dictionary decides. */
const LOOSE_OLD_KANA: Record<string, string> = { は: 'わ', ひ: 'い', ふ: 'う', へ: 'え', ほ: 'お', を: 'お', づ: 'ず' };
/** Before う or ふ these make a long vowel: たふとい, てふ, うれしう. */
const LOOSE_BEFORE_U: Record<string, string> = {
  あ: 'お',
  か: 'こ',
  が: 'ご',
  ざ: 'ぞ',
  た: 'と',
  だ: 'ど',
  な: 'の',
  は: 'ほ',
  ば: 'ぼ',
  ま: 'も',
  ら: 'ろ',
  わ: 'お',
  け: 'きょ',
  せ: 'しょ',
  て: 'ちょ',
  め: 'みょ',
  れ: 'りょ',
  し: 'しゅ',
  ち: 'ちゅ',
  じ: 'じゅ',
  き: 'きゅ',
  や: 'ょ',
};

const LETTER = /.[\p{M}ﾞﾟ\u200b-\u200d\u2060\u00ad]{0,8}/gsu;
const SILENT = /(?<=.)[\p{M}\u200b-\u200d\u2060\u00ad]/gu;
const FULL_WIDTH_SHIFT = 0xfee0;

/** The dictionary has Latin letters, digits and signs in full width, and kana composed and in full width. */
function usualForm(printed: string): string {
  if (/^[!-~]$/.test(printed)) return String.fromCharCode(printed.charCodeAt(0) + FULL_WIDTH_SHIFT);
  return printed.normalize(/^[｡-ﾟ\u2e80-\u2fdf]/.test(printed) ? 'NFKC' : 'NFC').replace(SILENT, '');
}

type Shape = Pick<Letter, 'script' | 'spellings'>;
const shapes = new Map<string, Shape>();
const MOST_SHAPES = 50_000;

function shapeOf(printed: string): Shape {
  let shape = shapes.get(printed);
  if (!shape) {
    const key = usualForm(printed);
    const folded = foldKanji(key) || key;
    const spellings = [{ key: folded, cost: 0 }];
    if (folded !== key) spellings.push({ key, cost: SECOND_CHOICE_COST });
    shape = { script: scriptOf(key.codePointAt(0) ?? 0), spellings };
    if (shapes.size < MOST_SHAPES) shapes.set(printed, shape);
  }
  return shape;
}

export function lettersOf(text: string, orthography: Orthography = MODERN): Letter[] {
  let offset = 0;
  const letters = (text.match(LETTER) ?? []).map((printed) => {
    const { script, spellings } = shapeOf(printed);
    const letter = { printed, offset, script, spellings };
    offset += printed.length === 1 ? 1 : [...printed].length;
    return letter;
  });
  const isOld = orthography.oldKana || orthography.largeKana || orthography.katakana;
  if (isOld || /[ゝゞヽヾ]/.test(text)) addModernSpellings(letters, orthography);
  if (text.includes('々') || text.includes('〻')) addRepeatedKanji(letters);
  return letters;
}

/** 民主々義 is 民主主義, and 部分々々 is 部分部分. */
function addRepeatedKanji(letters: Letter[]): void {
  const isMark = (index: number): boolean => /^[々〻]/.test(letters[index]?.printed ?? '');
  for (const [index, letter] of letters.entries()) {
    if (!isMark(index)) continue;
    const from = index - (isMark(index - 1) || isMark(index + 1) ? 2 : 1);
    letter.spellings = [{ key: '々', cost: 0 }];
    if (letters[from]?.script !== Script.kanji || isMark(from)) continue;
    letter.spellings = [...letter.spellings, { key: letters[from].spellings[0].key, cost: LOOSE_COST }];
  }
}

function addModernSpellings(letters: Letter[], orthography: Orthography): void {
  const keys = letters.map(({ spellings }) => spellings[0].key);
  const plain = modernChars(keys, { ...MODERN, katakana: orthography.katakana });
  const modern = modernChars(keys, orthography);
  for (const [index, letter] of letters.entries()) {
    if (letter.script !== Script.hiragana && letter.script !== Script.katakana) continue;
    const kana = plain[index];
    const isBeforeU = orthography.oldKana && /[うふ]/.test(plain[index + 1] ?? '');
    const withVoicing = orthography.katakana ? toHiragana(voiced(toKatakana(kana))) : '';
    const isOftenUnmarked = OFTEN_UNMARKED.test(plain.slice(Math.max(0, index - 1), index + 3).join(''));
    const mayBeClassical = orthography.oldKana && [1, 2].some((back) => letters[index - back]?.script === Script.kanji);
    const endings = mayBeClassical
      ? [kana, withVoicing].flatMap((form) => modernEndings(form, plain[index + 1] ?? ''))
      : [];
    const offers: Spelling[] = [
      { key: modern[index], cost: 0 },
      { key: kana, cost: UNMODERNISED_COST },
      { key: keys[index], cost: kana === keys[index] ? UNMODERNISED_COST : LOANWORD_COST },
      { key: orthography.largeKana ? (SMALL_OF_LARGE.get(kana) ?? '') : '', cost: LOOSE_COST, medial: true },
      { key: orthography.oldKana ? LOOSE_OLD_KANA[kana] : '', cost: LOOSE_COST, medial: kana !== 'を' },
      { key: withVoicing, cost: isOftenUnmarked ? SECOND_CHOICE_COST : UNMODERNISED_COST, medial: !isOftenUnmarked },
      { key: isBeforeU ? LOOSE_BEFORE_U[kana] : '', cost: LOOSE_COST },
      ...endings.map((key) => ({ key, cost: CLASSICAL_COST, medial: true })),
    ];
    letter.spellings = offers.filter(({ key }, at) => key && offers.findIndex((offer) => offer.key === key) === at);
    letter.script = scriptOf(modern[index].charCodeAt(0));
  }
}

export function printedText(letters: readonly Letter[], start: number, end: number): string {
  let text = '';
  for (let index = start; index < end; index++) text += letters[index].printed;
  return text;
}

/** The letters in their likeliest modern spelling, as the dictionary would have them. */
export function keyText(letters: readonly Letter[], start = 0, end = letters.length): string {
  let text = '';
  for (let index = start; index < end; index++) text += letters[index].spellings[0].key;
  return text;
}

/** The code-point offset of the gap before letter `index`, or after the last. */
export function offsetAt(letters: readonly Letter[], index: number): number {
  const letter = letters[Math.min(index, letters.length - 1)];
  return index < letters.length ? letter.offset : letter.offset + [...letter.printed].length;
}
