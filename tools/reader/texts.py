"""What the training lines say: prose, random characters, numbers and Latin words."""

import re
import string
import unicodedata
from itertools import accumulate
from pathlib import Path
from random import Random

import numpy as np

from charset import OLD_FORMS, SPECIAL, SUBSCRIPTS, SUPERSCRIPTS, SYMBOLS, is_kanji, product_tables

LENGTH = 64
"""More characters than fit on a line."""
FLATTENING = 0.42
"""Random characters are drawn by their count to this power, so that rare ones are learned too."""
OLD_GENRE, OLD_GENRE_BOOST = "old_spelling", 6
"""Archives hold far more old print than the corpus does."""
TO_KATAKANA = {code: code + 0x60 for code in range(0x3041, 0x3097)}
TO_HIRAGANA = {katakana: hiragana for hiragana, katakana in TO_KATAKANA.items()}
TO_FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
TO_ASCII = {wide: narrow for narrow, wide in TO_FULL_WIDTH.items() if chr(narrow).isalnum()}
TO_HALF_WIDTH = {ord(unicodedata.normalize("NFKC", chr(code))): code for code in range(0xFF61, 0xFFA0)}
TO_LARGE_KANA = str.maketrans("っゃゅょッャュョ", "つやゆよツヤユヨ")
TO_KANJI_DIGITS = str.maketrans("0123456789,.", "〇一二三四五六七八九、・")
TO_SUPERSCRIPT = str.maketrans(SUPERSCRIPTS)
TO_OLD_FORMS = str.maketrans(OLD_FORMS | product_tables()[0])
NUMBER_FORMS = (
    "#年#月#日|令和#年|第#条|第#章|(#)|（#）|#.#|#. |¥#,@|￥#,@|#,@円|#,@,@|#%|#.#％|@-@#|〒@-#@|#:#|#/#|No.#|p.#|"
    "#〜#|#@|@@|#人|#名|#kg|#cm|#m²|#℃|[#]|#)|※#|#×#|#+#=#|$#|△#,@|-#|TEL 0#(@)#@|#、|#・#|〔#〕|― # ―|#頁|"
    "昭和#年度"
)
"""Parted by |. A # is a small number, and an @ three digits."""
ROMAN_NUMERALS = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "xi", "I", "II", "III", "IV", "VI"]
ELEMENTS = ["H", "C", "O", "O", "N", "S", "P", "K", "Na", "Ca", "Mg", "Si", "Cl", "Fe", "Al", "x", "a", "B", "V"]
UNITS = ["mm", "cm", "km", "m³", "mg", "ppm", "min", "g", "t", "W", "kW", "ha", "%", "°", "℃", "円", "年"]
ASCII = string.ascii_letters * 2 + string.digits + string.punctuation
ALPHABETS = ["αβγδεζηθικλμνξοπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", "абвгдеёжзийклмнопрстуфхцчшщъыьэюяБГДЖЗИЛПФЦЧШЭЮЯ"]
CLOSE_KANA = (
    "ばびぶべぼぱぴぷぺぽバビブベボパピプペポはひふほつやゆよっゃゅょツヤユヨッャュョアイエオァィェォシンソずすざさどと"
)
PUNCTUATION = "、。、。、。，．・：；？！「」『』（）【】〔〕［］〈〉《》“”‘’―…〜ー々ゝゞヽヾ〃〆○◎●□■△▲◇◆※＊／＝→"
ARROWS_AND_OPERATORS = "→←↑↓⇒⇔÷±≠≦≧×〒"


def read_corpus(folder: Path) -> dict[str, str]:
    texts = {path.stem: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.txt"))}
    if not texts:
        raise SystemExit(f"{folder} holds no .txt files; unpack the corpus there first.")
    return texts


def count_chars(corpus: dict[str, str]) -> dict[str, int]:
    codes = (np.frombuffer(text.encode("utf-32-le"), np.uint32) for text in corpus.values())
    counts = np.sum([np.bincount(text, minlength=0x110000) for text in codes], 0)
    return {chr(code): int(counts[code]) for code in counts.nonzero()[0]}


def random_weight(char: str, count: int) -> float:
    if char in OLD_FORMS.values():
        count += 1500
    elif char in SYMBOLS:
        count += 200
    elif "Α" <= char <= "ё" or "─" <= char <= "╂":
        # Most of these look exactly like something commoner.
        return 1.0
    return float((min(count, 150_000) + 12) ** FLATTENING)


class Texts:
    def __init__(self, corpus: dict[str, str], classes: list[str], random: Random) -> None:
        self.random, self.corpus = random, corpus
        counts = count_chars(corpus)
        for char, count in count_chars({OLD_GENRE: corpus.get(OLD_GENRE, " ")}).items():
            counts[char] = counts.get(char, 0) + OLD_GENRE_BOOST * count
        self.chars = [char for char in classes if char not in SPECIAL]
        self.cumulative = list(accumulate(random_weight(char, counts.get(char, 0)) for char in self.chars))
        self.kana = [char for char in self.chars if "ぁ" <= char <= "ん" or "ァ" <= char <= "ヶ"]
        known = set(classes)
        rare_kanji = [char for char in map(chr, range(0x4E00, 0x9FA0)) if char not in known]
        self.strangers = rare_kanji + [*map(chr, range(0xAC00, 0xD7A0, 9))] + [*"☀☁☂☃☞♨♩♬⌘⊕⊗▣▤▦▩◐◑✂❖➡〄㉿"] * 30
        latin = re.compile(r"[A-Za-z][A-Za-z0-9 ,.'&/:()@?!-]{3,}")
        self.phrases = [phrase for text in corpus.values() for phrase in latin.findall(text[:1_500_000])]
        self.genres = list(corpus)
        self.genre_weights = [len(text) ** 0.3 for text in corpus.values()]

    def prose(self, old: bool = False, vertical: bool = False) -> str:
        random = self.random
        genre = random.choices(self.genres, self.genre_weights)[0]
        if old and OLD_GENRE in self.corpus and random.random() < 0.6:
            genre = OLD_GENRE
        start = random.randrange(len(self.corpus[genre]) - LENGTH)
        text = self.corpus[genre][start : start + LENGTH].replace("\n", "")
        text = text.replace("／＼", "〳〵").replace("／″＼", "〴〵").replace("〱", "〳〵").replace("〲", "〴〵")
        if old and random.random() < 0.6:
            text = text.translate(TO_OLD_FORMS).translate(TO_LARGE_KANA)
        if random.random() < (0.3 if old else 0.04):
            text = text.translate(TO_KATAKANA)
        if random.random() < (0.01 if vertical else 0.15):
            text = text.replace("、", "，").replace("。", random.choice("．。"))
        return text.translate(TO_ASCII) if random.random() < 0.5 else text

    def scrambled(self) -> str:
        random = self.random
        chars = random.choices(self.chars, cum_weights=self.cumulative, k=24)
        for place in random.sample(range(20), 3):
            chars[place] = random.choice(self.kana if random.random() < 0.65 else PUNCTUATION)
        if random.random() < 0.2:
            chars[random.randrange(14)] = random.choice(self.strangers)
        return "".join(chars)

    def number(self, vertical: bool) -> str:
        random = self.random
        text = re.sub(
            "#", lambda _: str(random.randrange(random.choice([10, 32, 100]))), random.choice(NUMBER_FORMS.split("|"))
        )
        text = re.sub("@", lambda _: f"{random.randrange(1000) * (random.random() < 0.85):03}", text)
        if random.random() < (0.5 if vertical else 0.08):
            return text.translate(TO_KANJI_DIGITS)
        return text.translate(TO_FULL_WIDTH) if random.random() < 0.25 else text

    def formula(self) -> str:
        """As in a technical report: SiO₂, Ca²⁺ or 50〜70ppm."""
        random = self.random
        if random.random() < 0.5:
            return f"{random.randrange(100)}{random.choice('〜〜×-')}{random.randrange(1000)}{random.choice(UNITS)}"
        parts = (random.choice(ELEMENTS) + random.choice(["", "₂", random.choice(SUBSCRIPTS)]) for _ in range(2))
        return "".join(parts) + random.choice(["", "", "", "⁺", "²⁺", "⁻"])

    def item(self) -> str:
        """The start of a numbered heading, whose lone point is easily taken for a speck."""
        random = self.random
        label = random.choice(
            [str(random.randrange(1, 21)), *random.choices("ABCDEFGabcde"), *random.choices(ROMAN_NUMERALS)]
        )
        return label + random.choice([". ", ".　", ".　", "．", ") "]) + self.japanese_only()[: random.randint(1, 4)]

    def numerals(self) -> str:
        return "".join(self.random.choices("一二三一二三四五六七八九十〇", k=self.random.randint(2, 4)))

    def page_numbers(self) -> str:
        """As in an old table of contents."""
        gaps = ["　", "　", "……", "頁", "―", "・", self.prose()[:2]]
        return "".join(self.numerals() + self.random.choice(gaps) for _ in range(12))

    def latin(self) -> str:
        random = self.random
        kind = random.random()
        if kind < 0.04:
            return "".join(random.choices(random.choice(ALPHABETS), k=6))
        if kind < 0.24:
            return "".join(random.choices(ASCII, k=6))
        if kind < 0.28:
            return random.choice(ROMAN_NUMERALS)
        phrase = random.choice(self.phrases)[:24]
        phrase = phrase.upper() if random.random() < 0.12 else phrase
        return phrase[:6].translate(TO_FULL_WIDTH) if random.random() < 0.12 else phrase

    def latin_line(self) -> str:
        random = self.random
        outline = ".".join(str(random.randrange(1, 13)) for _ in range(3))
        return " ".join(outline if random.random() < 0.05 else self.latin() for _ in range(6))

    def kana_only(self) -> str:
        text = "".join(char for char in self.prose() + self.prose() if "ぁ" <= char <= "ー")
        return text.translate(TO_HIRAGANA if self.random.random() < 0.7 else TO_KATAKANA)

    def ruby(self) -> str:
        kana = self.kana_only() + self.kana_only()
        return "".join(char + "　" * (self.random.random() < 0.25) for char in kana)

    def piece(self, vertical: bool) -> str:
        random = self.random
        kind = random.random()
        if kind < 0.36:
            return self.number(vertical)
        if kind < 0.52:
            return self.latin() + random.choice(["", " "])
        if kind < 0.58:
            leader = "…" * random.choice([1, 2, 2, 3, 5]) if random.random() < 0.8 else "." * random.randint(3, 9)
            return "　" * random.randrange(2) + leader + self.number(vertical)
        if kind < 0.63:
            note = random.choice(["{}", "{})", "({})", "*{}", "*"]).format(random.randrange(1, 30))
            return self.prose()[:2] + note.translate(TO_SUPERSCRIPT)
        if kind < 0.68:
            return unicodedata.normalize("NFD", self.kana_only()[:7].translate(TO_KATAKANA)).translate(TO_HALF_WIDTH)
        if kind < 0.72:
            return random.choice(["　", "　　", "――", "　　　　", *PUNCTUATION])
        if kind < 0.76:
            return self.numerals()
        if kind < 0.85:
            return self.latin() if vertical else self.formula()
        if kind < 0.91 and not vertical:
            return "　" + self.item()
        if 0.96 < kind < 0.98:
            return random.choice(ARROWS_AND_OPERATORS)
        if kind > 0.98:
            return random.choice("一ーたはの") + "―" * random.randint(2, 5) + random.choice("一十。そ」")
        return self.prose()[: random.randint(1, 5)]

    def line(self, vertical: bool, old: bool) -> str:
        kind = self.random.random()
        if kind < 0.38:
            return self.prose(old, vertical)
        if kind < 0.39 and not vertical:
            return self.item() + self.prose(old)
        if kind < 0.81:
            return self.scrambled()
        if kind < 0.83:
            return self.kana_only()
        if kind < 0.845:
            return "".join(self.random.choices(CLOSE_KANA, k=24))
        if kind < 0.86:
            return self.latin_line()
        return "".join(self.piece(vertical) for _ in range(10))

    def japanese_only(self) -> str:
        return "".join(char for char in self.prose() if is_kanji(char) or "ぁ" <= char <= "ヶ")
