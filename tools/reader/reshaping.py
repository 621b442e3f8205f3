"""Shapes that no font has, made from those that fonts have."""

from dataclasses import replace

import cv2
import numpy as np

from faces import EM, Shape


def scaled(shape: Shape, wide: float, tall: float) -> Shape:
    """Scales about the middle of the em square's left side."""
    rows, columns = shape.ink.shape
    size = (max(1, round(columns * wide)), max(1, round(rows * tall)))
    ink = np.asarray(cv2.resize(shape.ink, size), np.uint8)
    return Shape(ink, shape.left * wide, EM / 2 + (shape.top - EM / 2) * tall, shape.advance * wide)


def raised(shape: Shape) -> Shape:
    small = scaled(shape, 0.6, 0.6)
    return replace(small, top=small.top - EM * 0.27)


def starved(shape: Shape, size: float, strength: float) -> Shape:
    """A point that took little ink: smaller and paler, in the same place."""
    rows, columns = shape.ink.shape
    ink = (scaled(shape, size, size).ink * strength).astype(np.uint8)
    return Shape(ink, shape.left + (columns - ink.shape[1]) / 2, shape.top + (rows - ink.shape[0]) / 2, shape.advance)


def slanted(shape: Shape, lean: float, rise: float) -> Shape:
    """Uprights lean to the right and level strokes rise, as a hand writes them."""
    rows, columns = shape.ink.shape
    wider, taller = abs(lean) * rows, abs(rise) * columns
    shear = np.array([[1, -lean, wider * (lean > 0)], [-rise, 1, taller * (rise > 0)]])
    ink = np.asarray(cv2.warpAffine(shape.ink, shear, (round(columns + wider), round(rows + taller))), np.uint8)
    return Shape(ink, shape.left - wider / 2, shape.top - taller / 2, shape.advance)


def lowered(shape: Shape, size: float) -> Shape:
    small = scaled(shape, size, size)
    return replace(small, top=small.top + EM * 0.24)


def crossed(shape: Shape, overhang: float) -> Shape:
    """Metal type's ヲ, whose lower bar runs on through the slanting stroke, much as in チ."""
    narrow = scaled(shape, 1 - overhang, 1)
    rows, columns = narrow.ink.shape
    upper, lower = round(rows * 0.25), round(rows * 0.62)
    bar = narrow.ink[upper:lower, round(columns * 0.4)]
    ink = np.pad(narrow.ink, ((0, 0), (0, shape.ink.shape[1] - columns)))
    beyond = ink[upper:lower, round(columns * 0.4) :]
    np.maximum(beyond, bar[:, None], out=beyond)
    return replace(shape, ink=ink)
