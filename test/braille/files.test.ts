import { execFileSync } from 'node:child_process';
import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Volume } from '../../src-shared/braille/model.ts';
import { paragraphsOfVolume } from '../../src-shared/braille/pages/unwrap.ts';
import { withoutLastBlanks } from '../../src-shared/braille/pages/wrap.ts';
import { Failure } from '../../src-shared/failure.ts';
import { readBraille, writeBraille } from '../../src-shared/formats/braille/index.ts';
import { NABCC } from '../../src-shared/formats/braille/nabcc.ts';
import type { BrailleFormat } from '../../src-shared/formats/braille/names.ts';
import { hasProgram } from '../programs.ts';
import { PARAGRAPH, toKana, volumesOf } from './kit.ts';

const LINES = [...Array<string>(9).fill(PARAGRAPH), '案内はhttps://example.org/library/braille/index.htmlです。'];
const [VOLUME] = volumesOf(LINES.join('\n'));

function write(format: BrailleFormat, volume: Volume = VOLUME): Buffer {
  return Buffer.from(writeBraille(format, { translations: [], volumes: [volume] }, new Date(2024, 0, 5))[0].bytes);
}

const cellsOf = ({ pages }: Volume): string[][] =>
  pages.map((page) => page.map(({ cells }) => withoutLastBlanks(cells)));

describe.each(['bes', 'bse', 'brf'] as const)('%s', (format) => {
  const bytes = write(format);

  test('reads back as the same pages and paragraphs, and rewrites byte for byte', () => {
    const { volume } = readBraille(bytes, `a.${format}`);
    expect(cellsOf(volume)).toEqual(cellsOf(VOLUME));
    expect(paragraphsOfVolume(volume).map(({ text }) => text)).toEqual(LINES.map((line) => toKana(line)));
    expect(write(format, volume)).toEqual(bytes);
  });

  test('keeps a forced page break', () => {
    const { volume } = readBraille(write(format, volumesOf('雨\n\f風\n雪')[0]), `a.${format}`);
    expect(paragraphsOfVolume(volume).map(({ startsPage }) => startsPage)).toEqual([undefined, true, undefined]);
  });

  test('damaged or cut anywhere, it is read or refused with a reason', () => {
    const changes = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 3 });
    const property = fc.property(changes, fc.option(fc.nat(bytes.length), { freq: 2 }), (changed, length) => {
      const damaged = Uint8Array.from(bytes.subarray(0, length ?? undefined));
      for (const [at, byte] of changed) damaged[at] = byte;
      try {
        expect(write('kana', readBraille(damaged, `a.${format}`).volume).length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(Failure);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });
});

test('BES has the header and page blocks of 点字編集システム', () => {
  const bytes = write('bes', volumesOf('雨')[0]);
  expect(bytes.toString('latin1', 0, 32)).toBe('%BET400%2024/01/05  E53318     0');
  expect(bytes.toString('hex', 1024)).toBe(`ff2700fd${'a0'.repeat(27)}dca1fea0a0a1df0cfeff`);
});

test('BSE pads its pages, and BRF is also read in lower case with LF', () => {
  const bse = write('bse').toString('latin1');
  expect(bse.slice(504, 514)).toBe(`000${VOLUME.pages.length}3218\r\n`);
  expect(bse.slice(514).split('\r\n')).toHaveLength(VOLUME.pages.length * 18 + 1);
  const loose = Buffer.from(`${write('brf').toString().toLowerCase().replaceAll('\r', '')}\x1a`);
  expect(cellsOf(readBraille(loose, 'A.BRL').volume)).toEqual(cellsOf(VOLUME));
});

test.skipIf(!hasProgram('lou_translate'))('NABCC agrees with liblouis for all 64 cells', () => {
  const cells = String.fromCharCode(...Array.from({ length: 64 }, (_, dots) => 0x2800 + dots));
  const theirs = execFileSync('lou_translate', ['en-us-brf.dis,braille-patterns.cti'], { input: `${cells}\n` });
  expect(theirs.toString()).toBe(`${NABCC}\n`);
});

test('PEF holds the same rows', () => {
  const document = new DOMParser().parseFromString(write('pef').toString(), 'text/xml');
  expect([...document.getElementsByTagName('row')].map((row) => row.textContent)).toEqual(cellsOf(VOLUME).flat());
  expect(document.getElementsByTagName('volume')[0].getAttribute('cols')).toBe('32');
});

test('the proof sheet draws each cell above its kana, and print stays text', () => {
  const sheet = write('proof', volumesOf('雨<b>')[0]).toString();
  expect(sheet).toMatch(/href="#c1" x="40".*href="#c63" x="60".*x="41"[^>]*>ア<.*x="61"[^>]*>メ</);
  expect(write('proof', volumesOf('3円')[0]).toString()).toMatch(/x="61"[^>]*>3<.*x="101"[^>]*>エ</);
  expect(sheet).not.toContain('<b>');
});

test.each(['bes', 'bse'] as const)('words on a page line of %s are named, and page numbers are not', (format) => {
  const [[pageLine, ...body], ...rest] = VOLUME.pages;
  const worded = { ...VOLUME, pages: [[{ ...pageLine, cells: '⠀⠀⠁⠃' }, ...body], ...rest] };
  const warningsOf = (volume: Volume) => readBraille(write(format, volume), `a.${format}`).warnings;
  expect(warningsOf(VOLUME)).toEqual([]);
  expect(warningsOf(worded)).toMatchObject([{ en: expect.stringContaining('"アイ" on page 1') }]);
});
