// Folds old forms, old kana and katakana prose to modern ones. It is for look-up only: printed text is never changed.
import { type KanaRule, LARGE_KANA_RULES, OLD_KANA_RULES } from './old-kana.ts';
import { COMMON_OF_VARIANT, MODERN_OF_OLD_FORM } from './old-kanji.ts';

/** How a document is spelt. The traits are independent: a report of 1950 may have only `largeKana`. */
export interface Orthography {
  /** 學校 for 学校. */
  oldKanji: boolean;
  /** 思ふ and ゐる for 思う and いる. */
  oldKana: boolean;
  /** 走つて for 走って. */
  largeKana: boolean;
  /** Particles and endings are in katakana: 之ヲ定ム. */
  katakana: boolean;
}

export const MODERN: Orthography = { oldKanji: false, oldKana: false, largeKana: false, katakana: false };

const VARIATION_SELECTORS = /[\uFE00-\uFE0F\u{E0100}-\u{E01EF}]/gu;
const KANJI = '\\u3400-\\u9FFF々';
const KATAKANA_OFFSET = 0x60;

/** The modern form of one kanji, without its variation selector. Any other character is returned as it is. */
export function foldKanji(char: string): string {
  if (char < '\u3400') return char;
  const plain = char.length === 1 && char < '\uF900' ? char : char.replace(VARIATION_SELECTORS, '').normalize('NFC');
  return MODERN_OF_OLD_FORM.get(plain) ?? COMMON_OF_VARIANT.get(plain) ?? plain;
}

/** One character in its modern form and usual width: Ａ is A, ｱ is ア and 學 is 学. ① and ㈱ stay as they are. */
export function foldChar(char: string): string {
  return /^[\u3000\uFF01-\uFF9D\uFFE0-\uFFE6]$/.test(char) ? char.normalize('NFKC') : foldKanji(char);
}

export function toHiragana(text: string): string {
  return text.replace(/[ァ-ヶヽヾ]/g, (char) => String.fromCharCode(char.charCodeAt(0) - KATAKANA_OFFSET));
}

export function toKatakana(text: string): string {
  return text.replace(/[ぁ-ゖゝゞ]/g, (char) => String.fromCharCode(char.charCodeAt(0) + KATAKANA_OFFSET));
}

/** `old` and `modern` find the two ways of writing the same things. */
function prevails(text: string, old: RegExp, modern: RegExp): boolean {
  return (text.match(old)?.length ?? 0) > (text.match(modern)?.length ?? 0);
}

const OLD_KANJI_SIGNS = new RegExp(`[${[...MODERN_OF_OLD_FORM.keys()].join('')}]`, 'gu');
const MODERN_KANJI_SIGNS = new RegExp(`[${[...MODERN_OF_OLD_FORM.values()].join('')}]`, 'gu');
/** Modern text keeps these in names, so they say nothing about its age. */
export const NAME_FORMS = '龍澤齋齊邊邉濱廣國藏榮惠眞壽瀧嶽條萬曾彌舘亙燈遙';
const NAME_FORM = new RegExp(`[${NAME_FORMS}]`, 'g');
const OLD_KANA_SIGNS =
  /[ゐゑ]|やう[なにだでや]|[とう]いふ|[思云言違笑][ふひへは]|さう[だでないし]|[でま]せう|[だあ]らう|[考答教][へ]/g;
const MODERN_KANA_SIGNS =
  /[てで]い[るたなま]|よう[なにだでや]|[とう]いう|[思云言違笑][ういえわ]|そう[だでないし]|[でま]しょう|[だあ]ろう|[考答教]え/g;
const LARGE_KANA_SIGNS = /[^かずづ一二三]つ(?:た(?!め)|て)|なかつた|ちよつと/g;
const SMALL_KANA_SIGNS = /っ[たてと]/g;
const KATAKANA_PROSE_SIGNS = new RegExp(
  `[${KANJI}](?:ヲ|[ノニハ](?=[${KANJI}])|ス[ルヘベ]|シテ|ナリ|ニ[シハ]|ト[スシ])`,
  'g',
);
const HIRAGANA_PROSE_SIGNS = new RegExp(`[${KANJI}][ぁ-ん]`, 'g');
/** A name such as 一ノ瀬 does not make a heading katakana prose. */
const LEAST_KATAKANA_SIGNS = 2;
/** The start of a long text tells enough. */
export const SAMPLE_LENGTH = 200_000;

/** Works on a sentence or a book, and bears misread characters. Text with no sign of age counts as modern. */
export function detectOrthography(whole: string): Orthography {
  const printed = whole.slice(0, SAMPLE_LENGTH);
  const katakana =
    (printed.match(KATAKANA_PROSE_SIGNS)?.length ?? 0) >= LEAST_KATAKANA_SIGNS &&
    prevails(printed, KATAKANA_PROSE_SIGNS, HIRAGANA_PROSE_SIGNS);
  const text = katakana ? toHiragana(printed) : printed;
  const oldKanji = prevails(text.replace(NAME_FORM, ''), OLD_KANJI_SIGNS, MODERN_KANJI_SIGNS);
  // Where nothing speaks for either, old kanji and katakana prose go with old kana, and old kana with large kana.
  const oldKana =
    oldKanji || katakana
      ? !prevails(text, MODERN_KANA_SIGNS, OLD_KANA_SIGNS)
      : prevails(text, OLD_KANA_SIGNS, MODERN_KANA_SIGNS);
  const largeKana = oldKana
    ? !prevails(text, SMALL_KANA_SIGNS, LARGE_KANA_SIGNS)
    : prevails(text, LARGE_KANA_SIGNS, SMALL_KANA_SIGNS);
  return { oldKanji, oldKana, largeKana, katakana };
}

type CompiledRule = { pattern: RegExp; to: string };

function compile(rules: readonly KanaRule[]): Map<string, CompiledRule[]> {
  const byChar = new Map<string, CompiledRule[]>();
  for (const [before, from, after, to] of rules) {
    const source = `(?<=${before})${from}(?=${after})`.replace(/\[[^\]]*\]|K/g, (part) =>
      part === 'K' ? `[${KANJI}]` : part.replace('K', KANJI),
    );
    byChar.set(from, [...(byChar.get(from) ?? []), { pattern: new RegExp(source, 'y'), to }]);
  }
  return byChar;
}

const LARGE_KANA = compile(LARGE_KANA_RULES);
const OLD_KANA = compile([...OLD_KANA_RULES, ...LARGE_KANA_RULES]);
/** Stands for a character outside the basic plane, so that a rule's offset is a character's index. */
const ANY_KANJI = '\u3400';

/**
 * The modern spelling, as one string for each character given, so that offsets carry over. Most are one character;
 * the せ of でせう becomes しょ, and a lone variation selector becomes nothing. Width is left alone.
 */
export function modernChars(chars: readonly string[], orthography: Orthography): string[] {
  const folded = chars.map((char) => foldKanji(orthography.katakana ? toHiragana(char) : char));
  for (let index = 1; index < folded.length; index++) folded[index] = spellOutRepeat(folded[index - 1], folded[index]);
  if (!orthography.oldKana && !orthography.largeKana) return folded;
  const rules = orthography.oldKana ? OLD_KANA : LARGE_KANA;
  const text = folded.map((char) => (char.length === 1 ? char : ANY_KANJI)).join('');
  return folded.map((char, index) => {
    const rule = rules.get(char)?.find(({ pattern }) => {
      pattern.lastIndex = index;
      return pattern.test(text);
    });
    return rule?.to ?? char;
  });
}

/** こゝ is ここ, and たゞ is ただ. */
function spellOutRepeat(previous: string, char: string): string {
  if (!/^[ゝゞヽヾ]$/.test(char) || !/^[ぁ-ゖァ-ヶ]$/.test(previous)) return char;
  const plain = previous.normalize('NFD')[0];
  const repeated = /[ゞヾ]/.test(char) ? `${plain}\u3099`.normalize('NFC') : plain;
  return repeated.length === 1 ? repeated : previous;
}

const SMALL_KANA = 'ぁぃぅぇぉっゃゅょゎゕゖ';
const FULL_SIZE_KANA = 'あいうえおつやゆよわかけ';

export function enlargeKana(text: string): string {
  return text.replace(/[ぁぃぅぇぉっゃゅょゎゕゖ]/g, (char) => FULL_SIZE_KANA[SMALL_KANA.indexOf(char)]);
}

/**
 * What to compare when searching, as one string for each character given: modern spelling, hiragana, full-size kana,
 * usual width and lower case. Fold the text by its document's orthography, and the query both by that and as modern.
 */
export function searchChars(chars: readonly string[], orthography: Orthography = MODERN): string[] {
  return modernChars(chars, orthography).map((char) => enlargeKana(toHiragana(char.normalize('NFKC'))).toLowerCase());
}

export function searchKey(text: string, orthography: Orthography = MODERN): string {
  return searchChars([...text.normalize('NFKC')], orthography).join('');
}
