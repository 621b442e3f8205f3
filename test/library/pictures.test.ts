import sharp from 'sharp';
import { expect, test } from 'vitest';
import { printedScan } from './seed.ts';
import { openLibrary, untilRead } from './workstation.ts';

test.each([
  ['grey', '#ffffff', 1],
  ['yellowed', '#f0e0b0', 3],
])('a leaning %s scan is shown straight and in its colour, with crops of its glyphs', async (_, paper, channels) => {
  const leaning = await sharp(await printedScan('図書館の書庫には古い広報紙が残っています'))
    .rotate(2, { background: 'white' })
    .toBuffer();
  const { width, height } = await sharp(leaning).metadata();
  const ground = sharp({ create: { width, height, channels: 3, background: paper } });
  const scan = await ground
    .composite([{ input: leaning, blend: 'multiply' }])
    .png()
    .toBuffer();
  const { add, call, get } = await openLibrary();
  await add({ 'scan.png': scan });
  await untilRead(call);
  const { picture, page } = await call('page', { pageId: 1 });
  const fetched = async (query = '') => sharp(await (await get(picture + query)).arrayBuffer());

  expect(await (await fetched()).metadata()).toMatchObject({ width: page.width, height: page.height, channels });
  const { chars } = page.blocks[0].lines[0];
  for (const { box } of [chars[0], chars.at(-1)]) {
    const { min, max } = (await (await fetched(`?box=${box}`)).stats()).channels[0];
    expect(max - min).toBeGreaterThan(150);
  }
});
