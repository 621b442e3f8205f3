// A scrap of rule or a blotch can tie two short lines into one that is too broad to be read.
import { breadthOf, lengthOf, unite } from '../../src-shared/layout/extent.ts';
import { splitWhere } from '../../src-shared/layout/grouping.ts';
import type { FoundLine } from '../../src-shared/layout/lines.ts';
import { quantile } from '../../src-shared/layout/statistics.ts';
import { type Ink, profilesOf } from './profiles.ts';

// In ems.
const LEAST_BREADTH = 1.7;
const [SMALLEST_GLYPH, LARGEST_GLYPH] = [0.6, 1.25];
const LEAST_LEADING = 0.2;
/** Large type may show a white band too, as 二 does, but not for long. In breadths of the whole. */
const LEAST_LENGTH = 1.8;
const WHITE_SHARE = 0.12;

/** The line, or the two lines of body type that it holds. */
export function parted(line: FoundLine, ink: Ink, em: number): FoundLine[] {
  const extent = unite(line.pieces);
  const breadth = breadthOf(extent);
  if (breadth < LEAST_BREADTH * em || lengthOf(extent) < LEAST_LENGTH * breadth || line.leaders.length) return [line];
  const { origin, amounts } = profilesOf(ink, extent, line.direction).across;
  const white = WHITE_SHARE * quantile(amounts, 0.7);
  const inked = [...amounts.keys()].filter((place) => amounts[place] > white);
  const bands = splitWhere(inked, (before, after) => after - before > LEAST_LEADING * em).map((places) => ({
    near: origin + places[0],
    far: origin + places[places.length - 1] + 1,
  }));
  const isBody = ({ near, far }: (typeof bands)[0]): boolean =>
    far - near > SMALLEST_GLYPH * em && far - near < LARGEST_GLYPH * em;
  if (bands.length !== 2 || !bands.every(isBody)) return [line];
  const halves = bands.map(({ near, far }) => ({
    ...line,
    pieces: line.pieces
      .map((piece) => ({ ...piece, near: Math.max(near, piece.near), far: Math.min(far, piece.far) }))
      .filter((piece) => breadthOf(piece) > 0),
  }));
  return halves.every(({ pieces }) => pieces.length > 0) ? halves : [line];
}
