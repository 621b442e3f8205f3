import { expect, test } from 'vitest';
import { emsOf, placeBlock, STEPS_PER_EM } from '../../src-main/export/pdf/placement.ts';
import { makeBlock, makeLine } from '../pages.ts';

test.each(['第三条　目的', '甲　山田　太郎'])('the spaces of %s are too narrow to end a line in poppler', (text) => {
  const [{ chars }] = placeBlock(makeBlock([makeLine(text)]), () => true);
  expect(chars.map((char) => char.text).join('')).toBe(text);
  for (const { advance } of chars.filter((char) => char.text === '　')) expect(advance).toBeLessThan(STEPS_PER_EM / 3);
  expect(emsOf(chars)).toBeCloseTo(text.length, 0);
});
