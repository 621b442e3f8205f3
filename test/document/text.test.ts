import { expect, test } from 'vitest';
import { paragraphsOf, paragraphText } from '../../src-shared/document/text.ts';
import { makeBlock, makeLine, makePage } from '../pages.ts';

const carryOn = (text, rest = {}) => makeLine(text, { startsParagraph: false, ...rest });
const texts = (...pages) => paragraphsOf(pages.map((blocks) => makePage(blocks))).map(paragraphText);

test('a paragraph carries on past a page number, a running head and a caption', () => {
  const first = [makeBlock([makeLine('年金の')]), makeBlock([makeLine('3')], { role: 'page-number' })];
  const second = [
    makeBlock([makeLine('第一章')], { role: 'running-head' }),
    makeBlock([makeLine('図1')], { role: 'caption' }),
    makeBlock([carryOn('案内です。')]),
  ];
  expect(texts(first, second)).toEqual(['年金の案内です。', '図1']);
});

test('a heading ends the paragraph before it', () => {
  const heading = makeBlock([makeLine('見出し')], { role: 'heading' });
  expect(texts([makeBlock([makeLine('前')]), heading, makeBlock([carryOn('後')])])).toEqual(['前', '見出し', '後']);
});

test('each table cell is a paragraph of its own', () => {
  const cell = (column) => ({ cell: { row: 0, column, rowSpan: 1, columnSpan: 1 } });
  const lines = [carryOn('品', cell(0)), carryOn('名', cell(0)), carryOn('数', cell(1))];
  expect(texts([makeBlock(lines, { role: 'table' })])).toEqual(['品名', '数']);
});

test('only Latin words get a space where the line was wrapped', () => {
  expect(texts([makeBlock([makeLine('これは open'), carryOn('source'), carryOn('です')])])).toEqual([
    'これは open sourceです',
  ]);
});

test.each([
  ['founded in', '1954', ' '],
  ['in 1954', 'by whom', ' '],
  ['by whom?', 'Nobody', ' '],
  ['a law (draft)', 'says', ' '],
  ['用紙はA', '4判', ''],
  ['長さは12', 'cmです', ''],
  ['see example.org/find?', 'id=3', ''],
  ['about 12', '000', ''],
])('%s and %s are joined by "%s"', (before, after, separator) => {
  expect(texts([makeBlock([makeLine(before), carryOn(after)])])).toEqual([before + separator + after]);
});
