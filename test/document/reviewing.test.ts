import { expect, test } from 'vitest';
import { applyEdits } from '../../src-shared/document/edit.ts';
import { holdsEdits, moveToCell, placeRegion, withRole } from '../../src-shared/document/regions.ts';
import { confirmSpan, setRuby } from '../../src-shared/document/revise.ts';
import { sentencesFrom } from '../../src-shared/document/spoken.ts';
import { firstChange, stopBeside, stopsOf } from '../../src-shared/document/stops.ts';
import { lineText } from '../../src-shared/document/text.ts';
import { splitLine } from '../../src-shared/document/typing.ts';
import { markedPage, notation } from '../library/seed.ts';
import { makeBlock, makeLine, makePage } from '../pages.ts';

const place = (line: number, start: number, end = start) => ({ block: 0, line, start, end });

test('stops follow each other round the page, from a stop or from the caret', () => {
  const page = markedPage('あ[い|][う|]', '[えお|]か');
  page.blocks[0].lines[1].chars[2].read = 'が';
  const stops = stopsOf(page, false);
  expect(stopBeside(stops, place(0, 1, 2), 1)).toEqual(place(0, 2, 3));
  expect(stopBeside(stops, place(0, 2), 1)).toEqual(place(0, 2, 3));
  expect(stopBeside(stops, place(1, 0, 2), 1)).toEqual(place(0, 1, 2));
  expect(stopBeside(stops, place(0, 1, 2), -1)).toEqual(place(1, 0, 2));
  expect(stopBeside([], place(0, 0), 1)).toBeUndefined();
  expect(stopsOf(page, true).at(-1)).toEqual(place(1, 2, 3));
});

test('undoing an answer selects the mark that came back', () => {
  const marked = markedPage('あ', 'い[うえ|]お');
  const [first, second] = marked.blocks[0].lines;
  const answered = makePage([makeBlock([first, confirmSpan(second, { start: 1, end: 3 })])]);
  expect(firstChange(answered, marked)).toEqual(place(1, 1, 3));
});

test('a region takes the text within it from the others, and its place in the order', () => {
  const page = markedPage('左の段右の段', '左続き右続き');
  const right = makeBlock([makeLine('新しい右')], { box: [200, 80, 120, 120] });
  const { edit, index } = placeRegion(page, right);
  expect([notation(applyEdits(page, [edit]).page), index]).toEqual([['左の段', '左続き', '新しい右'], 1]);
  const above = makeBlock([makeLine('見出し')], { box: [80, 0, 120, 40] });
  expect(placeRegion(page, above).index).toBe(0);

  page.blocks[0].lines[0].chars[0].reviewed = true;
  expect([holdsEdits(page, right.box), holdsEdits(page, right.box, 0)]).toEqual([false, true]);
});

test('a table gives each line a cell, and keeps its lines in the order of the cells', () => {
  const { lines } = withRole(markedPage('一', '二', '三').blocks[0], 'table');
  const moved = moveToCell(lines, 2, { row: 0, column: 1, rowSpan: 2, columnSpan: 1 });
  expect([moved.lines.map(lineText), moved.index]).toEqual([['一', '三', '二'], 1]);
  expect(withRole(makeBlock(lines), 'body').lines[0]).not.toHaveProperty('cell');
});

test('a voice gets whole sentences with their ruby, and each sound leads back to its print', () => {
  const first = setRuby(makeLine('春だ。𠮷野へ'), { start: 3, end: 5 }, 'よしの');
  const page = makePage([makeBlock([first, makeLine('行く。', { startsParagraph: false })])]);
  const [sentence, ...rest] = sentencesFrom(page, place(1, 1));
  expect([sentence.text, rest]).toEqual(['よしのへ行く。', []]);
  expect([sentence.places[2], sentence.places[4]]).toEqual([place(0, 3, 5), place(1, 0, 1)]);
});

test.each([0, 1, 2, 3, 4])('a line split at %i keeps each of its marks once, and one page break', (at) => {
  const [line] = markedPage('あ[いう|ア]え').blocks[0].lines;
  const gap = (start: number) => ({ ...line.marks[0], start, end: start });
  const marks = [gap(0), line.marks[0], gap(4)];
  const parts = splitLine({ ...line, marks, braille: { startsPage: true, spelled: true } }, at, 'horizontal');
  expect(notation(makePage([makeBlock(parts)])).join('')).toBe('あ[い][う]え');
  expect(parts.flatMap((part) => part.marks).filter(({ start, end }) => start === end)).toHaveLength(2);
  expect(parts.map(({ braille }) => braille)).toEqual([{ startsPage: true, spelled: true }, { spelled: true }]);
});

test('a fix at the braille desk is an edit that reading again would lose', () => {
  const page = markedPage('図書館');
  page.blocks[0].lines[0].chars[2].braille = { blanks: 1 };
  expect(holdsEdits(page, page.blocks[0].box)).toBe(true);
});
