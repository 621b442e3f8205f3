// The one place where users' text files become strings.
import { Failure } from '../../src-shared/failure.ts';
import { enforceLimit } from '../../src-shared/limits.ts';
import type { Message } from '../../src-shared/message.ts';
import { detectEncoding, type Encoding, evidentEncoding } from './encoding.ts';
import { readInput } from './files.ts';

/** A warning and no failure, since a blank page gives such a file. */
export const NO_TEXT: Message = { ja: 'ファイルに文章がありません。', en: 'The file holds no text.' };

/** What `parse` makes of a text file, as `decodeText` gives it. Failures name the file. */
export async function readTextFile<T>(path: string, parse: (text: string) => T, encoding?: Encoding): Promise<T> {
  try {
    return parse(decodeText(await readInput(path, 'textBytes'), encoding));
  } catch (error) {
    throw Failure.from(error).about(path);
  }
}

/**
 * Text in any encoding that Japanese users save, with LF line ends, composed marks and full-width kana.
 * Bytes that don't fit a stated or evident encoding become U+FFFD, which gets marked; otherwise they are an error.
 * A file whose own is evident keeps that, since one flag stands for all of a command's files.
 */
export function decodeText(bytes: Uint8Array, encoding?: Encoding): string {
  enforceLimit('textBytes', bytes.length);
  const decoded = new TextDecoder(evidentEncoding(bytes) ?? encoding ?? detectEncoding(bytes)).decode(
    withoutEndMark(bytes),
  );
  return normaliseText(decoded);
}

/** The form in which typed or pasted text enters the core. */
export function normaliseText(text: string): string {
  const widened = text.replace(/[\uff61-\uff9f]+/g, (kana) => kana.normalize('NFKC'));
  return composeMarks(widened.replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n').replaceAll('\ufeff', ''));
}

/** Composes only what carries a mark: NFC on the whole would turn name variants such as U+FA19 into other kanji. */
export function composeMarks(text: string): string {
  return text.replace(/[^\p{sc=Han}\p{M}]\p{M}+/gu, (marked) => marked.normalize('NFC'));
}

const DOS_END_OF_FILE = 0x1a;

function withoutEndMark(bytes: Uint8Array): Uint8Array {
  const endsAfterLine = bytes.at(-1) === DOS_END_OF_FILE && bytes.at(-2) === 0x0a;
  return endsAfterLine ? bytes.subarray(0, -1) : bytes;
}
