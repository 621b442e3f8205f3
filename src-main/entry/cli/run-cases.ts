import { existsSync } from 'node:fs';
import { type Case, type CaseBase, mergeCases, withoutCases } from '../../../src-shared/braille/cases/base.ts';
import { learnCorrected } from '../../../src-shared/braille/cases/corrected.ts';
import { formatCases } from '../../../src-shared/braille/cases/file.ts';
import { Failure } from '../../../src-shared/failure.ts';
import { writeWhole } from '../../export/write.ts';
import { type InputFlags, kitOf, readCases, readPrint } from './braille-input.ts';
import { tell } from './terminal.ts';

interface CasesFlags extends InputFlags {
  cases: string;
}

function readOrBegin(path: string): Promise<CaseBase> {
  return readCases(existsSync(path) ? path : undefined);
}

async function save(path: string, base: CaseBase): Promise<void> {
  await writeWhole(path, formatCases(base));
  tell({
    ja: `${path}: 事例は ${base.cases.length} 件になりました。`,
    en: `${path}: cases now: ${base.cases.length}.`,
  });
}

export async function learnCases(printPath: string, correctedPath: string, flags: CasesFlags): Promise<void> {
  const known = await readOrBegin(flags.cases);
  const kit = await kitOf(flags, known);
  const { paragraphs } = await readPrint(printPath, flags, kit);
  const corrected = (await readPrint(correctedPath, flags, kit)).paragraphs.map(({ text }) => text).join('\n');
  const { base, learned, unmatched, isUnrelated } = learnCorrected(known, paragraphs, corrected, kit);
  if (isUnrelated) {
    throw new Failure('unreadable', {
      ja: '原文に対応する仮名が見つかりません。原文、直したファイルの順に指定してください。',
      en: 'It holds no kana of the print. Name the print first, and then its corrected file.',
    }).about(correctedPath);
  }
  if (unmatched.length > 0) {
    tell({
      ja: `${unmatched.length} 段落は、直したファイルに見つかりませんでした（最初は${unmatched[0] + 1}段落目）。`,
      en: `Paragraphs not found in the corrected file: ${unmatched.length} (first: ${unmatched[0] + 1}).`,
    });
  }
  tell({ ja: `${learned} 件を学習しました。`, en: `Cases learned: ${learned}.` });
  await save(flags.cases, base);
}

function columnsOf(each: Case): string[] {
  if (each.kind === 'reading') return [each.print, each.kana];
  return [each.before + '／'.repeat(each.blanks) + (each.blanks === 0 ? '＋' : '') + each.after, each.rule];
}

export async function listCases({ cases }: CasesFlags): Promise<void> {
  const rows = (await readCases(cases)).cases.map((each) => [each.id, each.kind, ...columnsOf(each)]);
  process.stdout.write(rows.map((row) => `${row.map((cell) => cell.replace(/\p{Cc}/gu, ' ')).join('\t')}\n`).join(''));
}

export async function deleteCases(ids: string[], { cases }: CasesFlags): Promise<void> {
  const base = await readCases(cases);
  const known = new Set(base.cases.map(({ id }) => id));
  const unknown = ids.filter((id) => !known.has(id)).join(', ');
  if (unknown)
    throw new Failure('usage', { ja: `この ID の事例はありません: ${unknown}`, en: `No case has this id: ${unknown}` });
  await save(cases, withoutCases(base, ids));
}

export async function importCases(paths: string[], { cases }: CasesFlags): Promise<void> {
  let base = await readOrBegin(cases);
  for (const path of paths) base = mergeCases(base, await readCases(path));
  await save(cases, base);
}
