// The prioritised rule base of Takagi et al., section 2.3: where rules compete for a gap, the highest priority wins.
import type { Message } from '../../message.ts';
import { moraeOf } from '../kana.ts';
import type { Blanks } from '../model.ts';
import type { Token } from '../reading/token.ts';
import type { Table } from '../tables.ts';
import { keyOf, type Place, type Slot, sideOf } from './conditions.ts';

export interface Rule {
  /** Cases are filed under it, so a name never changes. */
  name: string;
  priority: number;
  /** Tests of the tokens on each side, from the gap outwards. */
  before: Slot[];
  after: Slot[];
  blanks: Blanks;
  /** Transcribers often decide otherwise, so the gap is marked. */
  isUnsure: boolean;
  example: { print: string; kana: string };
  explanation: Message;
}

export function rulesOf({ rows, lists }: Table): Rule[] {
  return rows
    .map(([name, priority, before, after, blanks, example, ja, en]): Rule => {
      const [print, kana] = example.split(' → ');
      return {
        name,
        priority: Number(priority),
        before: sideOf(before, lists).reverse(),
        after: sideOf(after, lists),
        blanks: Number(blanks[0]) as Blanks,
        isUnsure: blanks.endsWith('?'),
        example: { print, kana },
        explanation: { ja, en },
      };
    })
    .sort((a, b) => b.priority - a.priority);
}

/** A part of this many morae stands alone. */
const LONG_PART = 3;

/** Two kanji of Sino-Japanese count as long, however few their morae. Digits and letters are said in two or more. */
function weightOf({ print, kana, origin, start, end }: Token): number {
  const isSino = origin === '漢' ? end - start > 1 : origin === '混' && /^\p{sc=Han}{2}/u.test(print);
  return Math.max(moraeOf(kana) + (/[\dA-Za-z]/.test(kana) ? 2 : 0), isSino ? LONG_PART : 0);
}

/** Remembered answers are dropped beyond this many, so that memory stays bounded. */
const MOST_REMEMBERED = 50_000;

/** For the token on each side of a gap, the rules that it allows. Texts have few different tokens. */
type Allowed = [Map<string, Uint8Array>, Map<string, Uint8Array>];
const allowedByTable = new WeakMap<readonly Rule[], Allowed>();

/** Decides gaps from first to last, since a part of a compound reaches back to the last blank. */
export class Spacer {
  private part = 0;
  private readonly allowed: Allowed;

  constructor(private readonly rules: readonly Rule[]) {
    this.allowed = allowedByTable.get(rules) ?? [new Map(), new Map()];
    allowedByTable.set(rules, this.allowed);
  }

  /** `blanks` are those that were settled on before the previous token. */
  ruleAt(tokens: readonly Token[], at: number, blanks: Blanks): Rule {
    const [left, right, next] = [tokens[at - 1], tokens[at], tokens[at + 1]];
    const carriesOn = blanks === 0 && /^(?:名詞|接[頭尾]辞|形状詞)/.test(tokens[at - 2]?.pos ?? '');
    this.part = Math.min(LONG_PART, (carriesOn ? this.part : 0) + weightOf(left));
    const suffix = next?.pos.startsWith('接尾辞') && !next.space && right.origin !== '漢' ? weightOf(next) : 0;
    const byLeft = this.allowedBy({ token: left, part: this.part }, 0);
    const byRight = this.allowedBy({ token: right, part: weightOf(right) + suffix }, 1);
    const holdsFarther = (slots: readonly Slot[], from: number, step: number): boolean =>
      slots.every(({ test, allowsEdge }, distance) => {
        const token = tokens[from + step * distance];
        return distance === 0 || (token ? test({ token, part: weightOf(token) }) : allowsEdge);
      });
    // The table's last rule has no conditions.
    return this.rules.find(
      (rule, index) =>
        byLeft[index] && byRight[index] && holdsFarther(rule.after, at, 1) && holdsFarther(rule.before, at - 1, -1),
    ) as Rule;
  }

  private allowedBy(place: Place, side: 0 | 1): Uint8Array {
    const [remembered, key] = [this.allowed[side], keyOf(place)];
    let allowed = remembered.get(key);
    if (!allowed) {
      allowed = new Uint8Array(
        this.rules.map((rule) => Number((side ? rule.after : rule.before)[0]?.test(place) ?? true)),
      );
      if (remembered.size === MOST_REMEMBERED) remembered.clear();
      remembered.set(key, allowed);
    }
    return allowed;
  }
}
