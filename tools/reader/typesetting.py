"""Sets a text as a clean line. The canvas is always [across, along]: a vertical line is held transposed."""

import re
from dataclasses import dataclass, replace
from random import Random

import cv2
import numpy as np

from charset import ACROSS_CELL, LEADER_DOT, SUBSCRIPTS, SUPERSCRIPTS, class_of, is_kanji
from faces import EM, Bitmap, Face, Shape, Typecase
from reshaping import crossed, lowered, raised, scaled, slanted, starved

CANVAS_ACROSS = 84
TOP = (CANVAS_ACROSS - EM) / 2
TURNED = set("「」『』（）【】〔〕［］｛｝〈〉《》〘〙〖〗()[]{}<>＜＞―—─‐－−-＝=：；｜＿")
MIRRORED = set("ー〜～")
CORNER_PUNCTUATION = set("、。，．")
SMALL_KANA = set("ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ")
HALF_BLANK = set("、。，．「」『』（）【】〔〕［］〈〉《》・：")
LATIN_FACE_SHARE = {"old": 1.0, "pen": 0.15}
OWN_VERTICAL_SHARE = 0.75
"""How often a face's own vertical forms are used; otherwise the horizontal ones are turned or moved."""
CROSSED_WO_SHARE = 0.5
STARVED_POINT_SHARE = 0.4
KANJI_DIGITS = set("〇一二三四五六七八九十")
FROM_SUPERSCRIPT = {small: plain for plain, small in SUPERSCRIPTS.items() if small != plain} | {"⁺": "+", "⁻": "-"}
VERTICAL_FORMS = re.compile("[、。「-』【】〔〕ぁ-ー（）［］]")
VERTICAL_TOKENS = re.compile(r"(?<![!-~])(?:\(\d\d?\)|\d{2,3}|\d\.|![!?]|[A-Z][A-Z\d])(?![!-~])|[!-~]{2,}|.")


@dataclass(slots=True)
class Placed:
    """A glyph's class and the extent of its ink along the line."""

    label: str
    start: float
    end: float
    after_space: bool


@dataclass(slots=True)
class Style:
    vertical: bool
    kanji: Face
    kana: Face
    latin: Face
    tracking: float
    """Pixels added between cells."""
    jitter: float
    """How unevenly the type sits, in pixels."""
    kana_scale: float
    latin_scale: float
    latin_width: float
    variants: float
    """The chance of a kanji's variant shape."""
    tight_punctuation: bool
    proportional: bool
    numeral_height: float
    """Below 1 for the flat kanji numerals of old page numbers."""
    uneven_ink: bool
    by_hand: bool


def pick_style(random: Random, case: Typecase, vertical: bool, held_out: bool) -> Style:
    if held_out:
        kanji = kana = case.pick(random, "held-out")
    else:
        kanji = kana = case.pick(random, "mincho", "old", "old-kanji", "gothic", "pen")
        if kanji.kind == "old-kanji" or random.random() < 0.12:
            kana = case.pick(random, "mincho", "old")
    uneven = kanji.kind in ("old", "old-kanji", "pen") or random.random() < 0.25
    spacing = random.random()
    return Style(
        vertical,
        kanji,
        kana,
        latin=case.pick(random, "latin") if random.random() < LATIN_FACE_SHARE.get(kanji.kind, 0.5) else kana,
        tracking=EM
        * (random.uniform(-0.07, 0.06) if spacing < 0.72 else random.uniform(0, 0.35 if spacing < 0.96 else 1.2)),
        jitter=random.uniform(0.3, 1.5) if uneven else 0,
        kana_scale=random.uniform(0.74, 1.04) if random.random() < 0.3 else 1,
        latin_scale=random.uniform(0.9, 1.2),
        latin_width=random.uniform(0.6, 1.2) if random.random() < 0.3 else 1,
        variants=0.5 if random.random() < 0.3 else 0,
        tight_punctuation=random.random() < 0.4,
        proportional=random.random() < 0.1,
        numeral_height=random.uniform(0.42, 0.66) if vertical and random.random() < 0.12 else 1,
        uneven_ink=uneven and random.random() < 0.6,
        by_hand=random.random() < 0.6,
    )


def stamp(canvas: Bitmap, ink: Bitmap, row: int, column: int) -> None:
    top, left = max(row, 0), max(column, 0)
    bottom, right = min(row + ink.shape[0], canvas.shape[0]), min(column + ink.shape[1], canvas.shape[1])
    if bottom > top and right > left:
        area = canvas[top:bottom, left:right]
        np.maximum(area, ink[top - row : bottom - row, left - column : right - column], out=area)


class Typesetter:
    def __init__(self, random: Random, case: Typecase, style: Style) -> None:
        self.random, self.case, self.style = random, case, style
        self.dot_pitch = EM * random.choice([1 / 3, 1 / 3, 1 / 3, 1 / 4, random.uniform(0.22, 0.6)])
        self.dot_size = random.randint(4, 8)

    def upright(self, char: str) -> Shape | None:
        style, random = self.style, self.random
        if char in FROM_SUPERSCRIPT:
            plain = self.upright(FROM_SUPERSCRIPT[char])
            return plain and raised(plain)
        if char in SUBSCRIPTS:
            plain = self.upright(class_of(char))
            return plain and lowered(plain, random.uniform(0.52, 0.72))
        face = style.latin if char < "\u0500" else style.kanji if is_kanji(char) else style.kana
        shapes = face.shapes(char)
        for _ in range(4):
            shapes = shapes or self.case.stand_in(random, face).shapes(char)
        if not shapes:
            return None
        shape = random.choice(shapes) if random.random() < style.variants else shapes[0]
        if char == "*" and random.random() < 0.5:
            return raised(shape)
        if char == "ヲ" and face.kind in ("old", "mincho") and random.random() < CROSSED_WO_SHARE:
            shape = crossed(shape, random.uniform(0.1, 0.3))
        if char in ".,．，" and style.jitter and random.random() < STARVED_POINT_SHARE:
            shape = starved(shape, random.uniform(0.7, 1), random.uniform(0.6, 1))
        if face.kind == "pen" and style.by_hand:
            shape = slanted(shape, random.gauss(0.15 if char.isascii() else 0.04, 0.08), random.gauss(0.05, 0.06))
        if char < "\u0500":
            return scaled(shape, style.latin_scale * style.latin_width, style.latin_scale)
        return self.sized(shape, char)

    def sized(self, shape: Shape, char: str) -> Shape:
        style, random = self.style, self.random
        size = style.kana_scale if "ぁ" <= char <= "ヺ" else 1
        if size == 1 and not style.jitter:
            return shape
        wide, tall = (size * (1 + random.uniform(-0.05, 0.04) * style.jitter) for _ in range(2))
        resized = scaled(shape, wide, tall)
        return Shape(resized.ink, resized.left + (shape.advance - resized.advance) / 2, resized.top, shape.advance)

    def in_column(self, char: str, sideways: bool) -> Shape | None:
        """The shape of a character in a vertical line, transposed like the canvas."""
        if (
            not sideways
            and VERTICAL_FORMS.match(char)
            and self.random.random() < OWN_VERTICAL_SHARE
            and (own := self.style.kana.vertical_shape(char))
        ):
            own = self.sized(own, char) if "ぁ" <= char <= "ー" else own
            return Shape(own.ink.T, own.top, own.left + (EM - own.advance) / 2, EM)
        shape = self.upright(char)
        if shape is None:
            return None
        rows, columns = shape.ink.shape
        if char in MIRRORED:
            return shape
        if char in "（）" and self.style.jitter:
            # Metal parentheses are often wider than the kanji between them.
            shape = scaled(shape, 1, self.random.uniform(1, 1.25))
            rows = shape.ink.shape[0]
        if sideways or char in TURNED:
            return replace(shape, ink=shape.ink[::-1], top=EM - shape.top - rows)
        if char in FROM_SUPERSCRIPT:
            return Shape(shape.ink.T, 2, EM * 0.95 - columns, rows + 5)
        if char in CORNER_PUNCTUATION:
            return Shape(shape.ink.T, self.random.uniform(1, 7), EM - columns - self.random.uniform(0, 7), EM)
        across = shape.left + (EM - shape.advance) / 2
        if char in SMALL_KANA:
            return Shape(shape.ink.T, (EM - rows) / 2 - 2, across + EM * self.random.uniform(0.06, 0.14), EM)
        column = Shape(shape.ink.T, shape.top, across, EM)
        if self.style.numeral_height < 1 and char in KANJI_DIGITS:
            return scaled(column, self.style.numeral_height, 1)
        return column

    def across_cell(self, text: str) -> Shape | None:
        cell = np.zeros((CANVAS_ACROSS, 5 * EM), np.uint8)
        pen = 4.0
        for shape in filter(None, map(self.upright, text)):
            stamp(cell, shape.ink, round(TOP + shape.top), round(pen + shape.left))
            pen += shape.advance
        left, top, width, height = cv2.boundingRect(cell)
        if width == 0:
            return None
        shape = Shape(cell[top : top + height, left : left + width].T.copy(), top - TOP, (EM - width) / 2, EM)
        return scaled(shape, 1, min(1, EM * self.random.uniform(0.9, 1.1) / width))

    def dot(self) -> Shape:
        ink = np.zeros((32, 32), np.uint8)
        cv2.circle(ink, (16, 16), 15, (255,), -1)
        size = self.dot_size
        small = np.asarray(cv2.resize(ink, (size, size), interpolation=cv2.INTER_AREA), np.uint8)
        return Shape(small, (self.dot_pitch - size) / 2, (EM - size) / 2, self.dot_pitch)

    def sorts(self, token: str) -> list[tuple[str, Shape | None]]:
        """The pieces of type for a token, each with its class."""
        if class_of(token[0]) == LEADER_DOT:
            return [(LEADER_DOT, self.dot())] * (2 if token == "‥" else 3)
        if not self.style.vertical:
            return [(class_of(token), self.upright(token))]
        if 1 < len(token) <= (4 if token[0] == "(" else 3) and not token.islower() and self.random.random() < 0.85:
            return [(ACROSS_CELL, self.across_cell(token))]
        sideways = len(token) > 1 or token in ",.'\"/&" or "a" <= token <= "z" or "｡" <= token <= "ﾟ"
        return [(class_of(char), self.in_column(char, sideways)) for char in token]

    def set_line(self, text: str, canvas: Bitmap, pen: float, shift: float = 0) -> list[Placed]:
        """Draws as much of the text as fits, from `pen` on, `shift` pixels off the middle."""
        style, random = self.style, self.random
        placed: list[Placed] = []
        after_space = was_narrow = False
        script_gap = random.choice([0, 0, EM / 4])
        for token in VERTICAL_TOKENS.findall(text) if style.vertical else text:
            if token.isspace():
                pen += EM if token == "　" else EM * random.uniform(0.25, 0.5)
                after_space = True
                continue
            for label, shape in self.sorts(token):
                if shape is None:
                    continue
                narrow = token < "\u0500" or "⁰" <= token <= "₉" or label == LEADER_DOT or "｡" <= token <= "ﾟ"
                length, left, advance = shape.ink.shape[1], shape.left, shape.advance
                if (style.tight_punctuation and token in HALF_BLANK) or (style.proportional and not narrow):
                    advance = min(advance, max(length + 7, EM * 0.45))
                    left = (advance - length) / 2
                pen += script_gap * (narrow != was_narrow)
                start = round(pen + left + random.gauss(0, style.jitter * 0.6))
                if start + length > canvas.shape[1] - 3:
                    return placed
                ink = shape.ink
                if style.uneven_ink:
                    ink = np.asarray(cv2.convertScaleAbs(ink, alpha=random.uniform(0.7, 1.3)), np.uint8)
                stamp(canvas, ink, round(TOP + shift + shape.top + random.gauss(0, style.jitter)), start)
                placed.append(Placed(label, start, start + length, after_space))
                narrow_gap = narrow or (style.numeral_height < 1 and token in KANJI_DIGITS)
                pen += advance + (style.tracking * (0.15 if narrow_gap else label not in "―〳〴"))
                after_space, was_narrow = False, narrow
        return placed
