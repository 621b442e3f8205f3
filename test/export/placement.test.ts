import { expect, test } from 'vitest';
import { emsOf, placeBlock, STEPS_PER_EM } from '../../src-main/export/pdf/placement.ts';
import { makeBlock, makeLine } from '../pages.ts';

test.each(['第三条　目的', '甲　山田　太郎'])('the spaces of %s are too narrow to end a line in poppler', (text) => {
  const [{ chars }] = placeBlock(makeBlock([makeLine(text)]), () => true);
  expect(chars.map((char) => char.text).join('')).toBe(text);
  for (const { advance } of chars.filter((char) => char.text === '　')) expect(advance).toBeLessThan(STEPS_PER_EM / 3);
  expect(emsOf(chars)).toBeCloseTo(text.length, 0);
});

test('a space that opens a line keeps its room, so that the rest stays on its print', () => {
  const line = makeLine('　本文です');
  const [{ chars, ends }] = placeBlock(makeBlock([line]), () => true);
  expect(chars[0].advance).toBe(STEPS_PER_EM);
  expect(ends.map(([x]) => x)).toEqual([line.box[0], line.box[0] + line.box[2]]);
});
