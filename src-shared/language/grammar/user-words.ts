import { toKatakana } from '../orthography.ts';
import { type UserWord, withUnspacedForms } from '../word-list.ts';
import { keyText, type Letter, lettersOf } from './letters.ts';

interface Branch {
  next: Map<string, Branch>;
  /** Set where a word ends: its reading in katakana, or empty if the user gave none. */
  kana?: string;
}

/** The user's words, found by the same folded spelling as the dictionary's. */
export class UserWords {
  private readonly root: Branch = { next: new Map() };

  constructor(readonly list: readonly UserWord[]) {
    for (const { text, reading = '' } of withUnspacedForms(list)) {
      let branch = this.root;
      for (const unit of keyText(lettersOf(text))) {
        const next = branch.next.get(unit) ?? { next: new Map() };
        branch.next.set(unit, next);
        branch = next;
      }
      branch.kana = toKatakana(reading).replace(/\s/g, '') || (branch.kana ?? '');
    }
  }

  /** Calls `found` for each word that begins at `start`. */
  match(letters: readonly Letter[], start: number, found: (end: number, kana: string) => void): void {
    let branch: Branch | undefined = this.root;
    for (let index = start; index < letters.length; index++) {
      for (const unit of letters[index].spellings[0].key) branch = branch?.next.get(unit);
      if (!branch) return;
      if (branch.kana !== undefined) found(index + 1, branch.kana);
    }
  }

  /** The reading given for exactly these letters: empty for a word without one, undefined for no word. */
  kanaOf(letters: readonly Letter[], start: number, end: number): string | undefined {
    let given: string | undefined;
    if (this.list.length === 0) return given;
    this.match(letters, start, (at, kana) => {
      if (at === end) given = kana;
    });
    return given;
  }
}
