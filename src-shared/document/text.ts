import type { Block, Char, Line, Page, Role } from './model.ts';

const MARGINAL_ROLES: ReadonlySet<Role> = new Set(['running-head', 'page-number', 'figure']);
const LONGEST_WORD = 30;
const LINK_WORD = '(?:about|and|at|by|for|from|in|of|on|or|since|the|to|until)';
/** Codes and addresses break anywhere, so signs and numbers need more than a letter beside them. */
const WORD_BREAKS: readonly [ending: RegExp, start: RegExp][] = [
  [/[A-Za-z][,.;:]?$/, /^[A-Za-z]/],
  [/ \(?[a-z]+[?!)]$/, /^[A-Za-z][a-z]*(?: |$)/],
  [new RegExp(` ${LINK_WORD}$`), /^\d/],
  [/ \d+[,.]?$/, new RegExp(`^${LINK_WORD} `, 'i')],
];

/** Lines that read as one run of text: a paragraph, a heading, a caption or a table cell. */
export interface Paragraph<C extends Char = Char> {
  /** The block in which it begins. */
  block: Block<C>;
  lines: Line<C>[];
}

export function lineText(line: Line): string {
  return line.chars.map((char) => char.text).join('');
}

/** Whether the block belongs to the work's text, unlike running heads, page numbers and figures. */
export function isText(block: Block): boolean {
  return !MARGINAL_ROLES.has(block.role);
}

/** The text's paragraphs in order. Body text carries on across blocks and pages, and past captions and tables. */
export function paragraphsOf<C extends Char>(pages: readonly Page<C>[]): Paragraph<C>[] {
  const paragraphs: Paragraph<C>[] = [];
  let openProse: Paragraph<C> | undefined;
  for (const block of pages.flatMap((page) => page.blocks).filter(isText)) {
    const isProse = block.role === 'body';
    let open = isProse ? openProse : undefined;
    for (const line of block.lines) {
      if (!open || line.startsParagraph || !inSameCell(open.lines[0], line)) {
        open = { block, lines: [] };
        paragraphs.push(open);
      }
      open.lines.push(line);
    }
    if (isProse) openProse = open;
    else if (block.role === 'heading') openProse = undefined;
  }
  return paragraphs;
}

function inSameCell({ cell: first }: Line, { cell: second }: Line): boolean {
  return first?.row === second?.row && first?.column === second?.column;
}

/** What stands where a line was wrapped: a space between Latin words, otherwise nothing. */
export function wrapSeparator(before: string, after: string): string {
  const [left, right] = [before.slice(-LONGEST_WORD), after.slice(0, LONGEST_WORD)];
  return WORD_BREAKS.some(([ending, start]) => ending.test(left) && start.test(right)) ? ' ' : '';
}

export function paragraphText({ lines }: Paragraph): string {
  const texts = lines.map(lineText);
  return texts.map((text, index) => wrapSeparator(texts[index - 1] ?? '', text) + text).join('');
}

/** The lines of each paragraph, and then each line outside the text, such as a running head, by itself. */
export function passagesOf<C extends Char>(page: Page<C>): Line<C>[][] {
  const marginal = page.blocks.filter((block) => !isText(block)).flatMap(({ lines }) => lines.map((line) => [line]));
  return [...paragraphsOf([page]).map(({ lines }) => lines), ...marginal];
}
