// One page of a document as the braille desk shows it.
import { BLANK } from '../../../src-shared/braille/cells/signs.ts';
import type { Piece, PrintParagraph } from '../../../src-shared/braille/model.ts';
import type { SourcedParagraph } from '../../../src-shared/braille/print/document.ts';
import { Translator } from '../../../src-shared/braille/translate.ts';
import { detectOrthography, type Orthography, SAMPLE_LENGTH } from '../../../src-shared/language/orthography.ts';
import type { DeskPage, DeskParagraph } from '../../../src-shared/library/braille-api.ts';
import type { Database } from '../database.ts';
import { keptRows, type PageRow, pageRow, pictureAddress } from '../pages.ts';
import { kitFor } from './kit.ts';
import { Passage } from './passage.ts';

/** A family name alone is read by the ruby of the full name, so this much of a ruby's base is enough to matter. */
const NAME_PART = 2;

/** The paragraphs with ruby of the pages seen lately, by page and revision. */
let withRuby = new Map<string, PrintParagraph[]>();

/** The earlier paragraphs whose ruby may carry on to `text`. The rest of a long book need not be translated. */
function earlierRuby(db: Database, row: PageRow, text: string): PrintParagraph[] {
  const earlier = keptRows(db, row.document_id).filter(({ position }) => position < row.position);
  const load = (page: PageRow): PrintParagraph[] =>
    new Passage(db, [page]).paragraphs.filter(({ ruby }) => ruby.length > 0).map(({ sources: _, ...print }) => print);
  withRuby = new Map(
    earlier.map((page) => {
      const key = `${page.id}:${page.revision}`;
      return [key, withRuby.get(key) ?? load(page)];
    }),
  );
  const latest = new Map<string, PrintParagraph>();
  const paragraphs = [...withRuby.values()].flat();
  for (const paragraph of paragraphs) {
    const chars = [...paragraph.text];
    for (const { start, end } of paragraph.ruby) {
      const base = chars.slice(start, end);
      const parts = [base.slice(0, NAME_PART), base.slice(-NAME_PART)];
      if (parts.some((part) => text.includes(part.join('')))) latest.set(base.join(''), paragraph);
    }
  }
  const wanted = new Set(latest.values());
  return paragraphs.filter((paragraph) => wanted.has(paragraph));
}

let judged: { opening: string; orthography: Orthography } | undefined;

/** The document's opening tells its orthography, as it does when it is exported. */
function orthographyOfDocument(db: Database, documentId: number): Orthography {
  const sql = `SELECT text FROM texts JOIN pages ON id = page_id
    WHERE document_id = ? AND NOT deleted ORDER BY position`;
  const texts = db.all<{ text: string }>(sql, documentId).map(({ text }) => text.replaceAll('\n', ''));
  const opening = texts.join('\n').slice(0, SAMPLE_LENGTH);
  if (judged?.opening !== opening) judged = { opening, orthography: detectOrthography(opening) };
  return judged.orthography;
}

function partOn(pageId: number, passage: Passage, paragraph: SourcedParagraph, pieces: Piece[]): DeskParagraph {
  const chars = [...paragraph.text];
  const part: DeskParagraph = { key: passage.keyOf(paragraph), role: paragraph.role, cellsBefore: 0, pieces: [] };
  // What the translation added goes with the print before it.
  let onPage = passage.startOf(paragraph)?.pageId ?? pageId;
  for (const [index, { start, end, print, kana, cells, readBy, gap, doubts }] of pieces.entries()) {
    const spot = passage.spotOf(paragraph.sources[start]);
    onPage = spot?.pageId ?? onPage;
    const lead = chars.slice(pieces[index - 1]?.end ?? start, start).join('');
    const box = passage.boxOf(paragraph.sources.slice(start, end));
    if (onPage === pageId) part.pieces.push({ spot, box, lead, print, kana, cells, readBy, gap, doubts });
    else if (part.pieces.length === 0) part.cellsBefore += cells.replaceAll(BLANK, '').length;
  }
  return part;
}

export function deskPage(db: Database, pageId: number): DeskPage {
  const row = pageRow(db, pageId);
  const passage = Passage.around(db, row);
  const isHere = ({ sources }: SourcedParagraph): boolean =>
    sources.some((char) => passage.spotOf(char)?.pageId === pageId);
  const own = passage.paragraphs.slice(
    passage.paragraphs.findIndex(isHere),
    passage.paragraphs.findLastIndex(isHere) + 1,
  );

  const kit = kitFor(db, row.document_id);
  const translator = new Translator(kit, orthographyOfDocument(db, row.document_id));
  for (const paragraph of earlierRuby(db, row, own.map(({ text }) => text).join('\n'))) translator.read(paragraph);
  const paragraphs = own
    .map((paragraph) => partOn(pageId, passage, paragraph, translator.translate(paragraph).pieces))
    .filter(({ pieces }) => pieces.length > 0);

  const fired = new Set(paragraphs.flatMap(({ pieces }) => pieces.map(({ gap }) => gap.rule)));
  const rules = kit.tables.rules.filter(({ name }) => fired.has(name));
  const [picture, page] = [pictureAddress(row), passage.pages.get(pageId)];
  return {
    pageId,
    scan: picture && page ? { picture, width: page.width, height: page.height } : undefined,
    paragraphs,
    rules: Object.fromEntries(rules.map(({ name, explanation }) => [name, explanation])),
  };
}
