"""Makes labelled training strips."""

from dataclasses import dataclass
from random import Random

import cv2
import numpy as np

from charset import UNKNOWN
from clutter import add_clutter, add_ground, picture
from faces import EM, Typecase
from network import ACROSS
from texts import Texts
from typesetting import CANVAS_ACROSS, Placed, Typesetter, pick_style
from wear import Ink, Wear, as_ink

LENGTH = 512
MISTURNED_SHARE = 0.015
"""Lines that are upside down or on their side: every glyph in them is unknown."""
PICTURE_SHARE = 0.015
RUBY_LINE_SHARE = 0.025
LATIN_LINE_SHARE = 0.03
"""Page analysis sizes a line by its ink, so one of small letters or digits comes out enlarged."""


@dataclass(slots=True)
class Strip:
    ink: Ink
    """[across, along]."""
    glyphs: list[Placed]


class Press:
    def __init__(self, random: Random, case: Typecase, texts: Texts, held_out: bool = False) -> None:
        self.random, self.case, self.texts, self.held_out = random, case, texts, held_out
        self.wear = Wear(random)

    def misturned(self, vertical: bool, length: int) -> Strip:
        on_side = self.random.random() < 0.6
        style = pick_style(self.random, self.case, vertical != on_side, self.held_out)
        canvas = np.zeros((CANVAS_ACROSS, length), np.uint8)
        placed = Typesetter(self.random, self.case, style).set_line(self.texts.japanese_only(), canvas, 8)
        # The other direction's canvas is the transpose, so one more mirroring makes a quarter turn.
        reverse = not on_side or self.random.random() < 0.5
        canvas = canvas[:: 1 if on_side and reverse else -1, :: -1 if reverse else 1]
        spans = [(length - g.end, length - g.start) if reverse else (g.start, g.end) for g in placed]
        return Strip(canvas * np.float32(1 / 255), [Placed(UNKNOWN, start, end, False) for start, end in sorted(spans)])

    def compose(self, vertical: bool, length: int, text: str | None, has_ruby: bool) -> Strip:
        random = self.random
        kind = random.random() if text is None else 1
        if kind < MISTURNED_SHARE:
            return self.misturned(vertical, length)
        canvas = np.zeros((CANVAS_ACROSS, length), np.uint8)
        if kind < MISTURNED_SHARE + PICTURE_SHARE:
            return Strip(picture(as_ink(canvas), self.wear), [])
        setter = Typesetter(random, self.case, pick_style(random, self.case, vertical, self.held_out))
        if text is None and setter.style.numeral_height < 1 and random.random() < 0.3:
            text = self.texts.page_numbers()
        if text is None:
            text = self.texts.line(vertical, setter.style.kanji.kind.startswith("old"))
            text = text[: random.randint(1, 12)] if random.random() < 0.04 else text
        placed = setter.set_line(text, canvas, random.uniform(2, 20 if random.random() < 0.9 else 150))
        add_clutter(canvas, setter, self.texts, placed, has_ruby)
        return Strip(canvas * np.float32(1 / 255), placed)

    def age(self, ink: Ink, is_ruby: bool) -> Ink:
        random, wear = self.random, self.wear
        harm = random.random() ** 0.8
        if random.random() < 0.5:
            ink = wear.warp(ink, random.uniform(0.3, 1.3))
        if random.random() < 0.02:
            ink = wear.dot_matrix(ink)
        elif random.random() < 0.65:
            ink = wear.press(ink, harm)
        if random.random() < 0.3:
            ink = wear.fade(ink, harm)
        return wear.scan(add_ground(ink, wear), harm, is_ruby)

    def strip(self, vertical: bool, text: str | None = None) -> Strip:
        random = self.random
        scale = (random.triangular(29, 38, 33.5) if random.random() < 0.8 else random.uniform(23, 41)) / EM
        is_ruby = text is None and random.random() < RUBY_LINE_SHARE
        text = self.texts.ruby() if is_ruby else text
        is_latin = text is None and random.random() < LATIN_LINE_SHARE
        if is_latin:
            text, scale = self.texts.latin_line(), random.uniform(33, 48) / EM
        has_ruby = not is_latin and random.random() < (0.25 if vertical else 0.1)
        # Page analysis may take a line and its ruby for one broad line.
        with_ruby = has_ruby and random.random() < 0.2
        if with_ruby:
            scale = random.uniform(21, 28) / EM
        stretch = random.uniform(0.94, 1.06)
        if random.random() < 0.2:
            # Newspapers flatten their type, and headings condense it.
            stretch = random.uniform(0.7, 1.2)
        length = round(LENGTH / (scale * stretch))
        clean = self.compose(vertical, length, text, has_ruby)
        scanned = self.age(clean.ink, is_ruby)
        along, across = LENGTH / scanned.shape[1], scale * CANVAS_ACROSS / scanned.shape[0]
        slope, lean = random.gauss(0, 0.003), random.gauss(0, 0.015)
        if not vertical and random.random() < 0.015:
            lean = -0.2
        middle = (scanned.shape[0] - 1) / 2
        off_centre = random.gauss(0, 1.2 if random.random() < 0.85 else 2.8) - slope * LENGTH / 2
        if with_ruby:
            off_centre += scale * EM * random.uniform(0.1, 0.25) * (-1 if vertical else 1)
        if is_latin:
            off_centre += scale * EM * random.uniform(0, 0.14) * (1 if vertical else -1)
        to_strip = np.array(
            [
                [along, lean * across, (along - 1) / 2 - lean * across * middle],
                [slope * along, across, (ACROSS - 1) / 2 - across * middle + off_centre],
            ]
        )
        sampling = cv2.INTER_LINEAR if random.random() < 0.75 else cv2.INTER_CUBIC
        ink = self.wear.expose(as_ink(cv2.warpAffine(scanned, to_strip, (LENGTH, ACROSS), flags=sampling)))
        if random.random() < 0.15:
            # Page analysis may blank what lies beside the line.
            margin = max(0, round((ACROSS - scale * EM) / 2 - random.uniform(0, 2)))
            ink[:margin] = ink[ACROSS - margin :] = 0
        factor = LENGTH / length
        return Strip(ink, [Placed(g.label, g.start * factor, g.end * factor, g.after_space) for g in clean.glyphs])
