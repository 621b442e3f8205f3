// Lines with too little ink to speak for themselves, through the real reader.
import { afterAll, describe, expect, it } from 'vitest';
import { recognisePage } from '../../src-main/jobs/recognise.ts';
import { openReader } from '../../src-main/readers/open.ts';
import type { Direction } from '../../src-shared/document/model.ts';
import { lineText } from '../../src-shared/document/text.ts';
import { Canvas } from '../../tools/pages/canvas.ts';

const SIZE = 28;
const FULL = ['てくるので、子どもたちは毎朝その橋を渡って行', '川沿いの道を北へ進むと小さな石の橋が見えて来'];
const reader = await openReader('glyph');
afterAll(() => reader.close());

async function bodyOf(lines: string[], direction: Direction): Promise<string[]> {
  const canvas = new Canvas(760, 760);
  for (const [index, text] of lines.entries()) {
    const across = 100 + index * 1.75 * SIZE;
    canvas.text(text, direction === 'vertical' ? [760 - across, 70] : [70, across], { direction, size: SIZE });
  }
  const { blocks } = await recognisePage({ number: 1, image: await canvas.render() }, reader);
  return blocks.filter(({ role }) => role === 'body').flatMap((block) => block.lines.map(lineText));
}

describe.each(['horizontal', 'vertical'] as const)('in %s text', (direction) => {
  it.each([
    ['the last letters of a paragraph', ['く。', '々。', 'り。', 'く。」']],
    ['silence', ['……', '……。', '「…………」', '「……」']],
    ['long ellipses', ['………そうか。', 'それは…………わからない', 'そうだったのか…………。', 'か………']],
    ['words that are nearly numbers', ['十二月', '二十日', '三百円', '五十嵐']],
    ['numbers of sections', ['二', '以上', '記', '三']],
  ])('keeps %s, at the edges of a page too', async (_, [first, second, third, last]) => {
    const lines = [first, ...FULL, second, ...FULL, third, ...FULL, last];
    expect(await bodyOf(lines, direction)).toEqual(lines);
  });
});
