import type { Reading } from './morpheme.ts';

const BEFORE_LONG_U = /(?<=[ウクグスズツヅヌフブプムユュルオコゴソゾトドノホボポモヨョロォ])ウ/g;
export const VOICELESS_KANA = 'カキクケコサシスセソタチツテトハヒフヘホ';
export const VOICED_KANA = 'ガギグゲゴザジズゼゾダヂヅデドバビブベボ';

export function hasKanji(text: string): boolean {
  return /\p{sc=Han}/u.test(text);
}

/** The sounds that have two spellings, in the one spelling that UniDic's pronunciations use. */
export function mergeSounds(kana: string): string {
  return kana.replaceAll('ヂ', 'ジ').replaceAll('ヅ', 'ズ').replaceAll('ヲ', 'オ');
}

/** For kana that no dictionary vouches for: ウ after a u or o sound is taken for a long vowel. */
export function guessReading(kana: string): Reading {
  return { kana, pronunciation: mergeSounds(kana.replace(BEFORE_LONG_U, 'ー').replaceAll('ーー', 'ーウ')) };
}

/** The kana with its first sound voiced, as in the second part of a compound (rendaku). */
export function voiced(kana: string): string {
  const index = kana ? VOICELESS_KANA.indexOf(kana[0]) : -1;
  return index < 0 ? kana : VOICED_KANA[index] + kana.slice(1);
}

/** What a reading may turn into inside a compound: 会社 in 子会社, 配 in 心配, 楽 in 楽器. */
export function soundChanges(kana: string): string[] {
  const semiVoiced = /^[ハヒフヘホ]/.test(kana) ? String.fromCharCode(kana.charCodeAt(0) + 2) + kana.slice(1) : kana;
  const heads = [kana, voiced(kana), voiced(kana).replace(/^[ヂヅ]/, mergeSounds), semiVoiced];
  const forms = new Set([...heads, ...heads.map((head) => head.replace(/(?<=.)[キクチツ]$/, 'ッ'))]);
  forms.delete(kana);
  return [...forms];
}
