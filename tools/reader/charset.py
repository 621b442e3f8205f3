"""The reader's classes, and how printed characters map to them."""

import re
import unicodedata
from collections.abc import Mapping
from pathlib import Path

NOTHING = "<nothing>"
"""A centre that the finder proposed where no glyph is."""
UNKNOWN = "<unknown>"
ACROSS_CELL = "<across>"
"""Several characters set horizontally in one cell of a vertical line. The reader reads the cell again."""
LEADER_DOT = "<dot>"
"""One dot of … or of a dot leader: a long run has no threes to be found in it."""
SPECIAL = [NOTHING, UNKNOWN, ACROSS_CELL, LEADER_DOT]

OLD_FORMS = dict(
    zip(
        "税産説教屡内状概即并録増研清既尚青歩毎黒戸徳絶歳歴黄横温悦脱鋭閲高崎吉叱強虚郷薫掲撃呉娯渉焼奨瀬巣痩徴顛晩頼緑涙暦錬戻縁寛巻陥渇飲"
        "偽姫彦顔兎倶剥呑嘘妍頬填蝉騨箪掴鴎祷涜溌醗麺莱蝋攅繋繍蒋醤躯侠焔噛鹸麹柳浜間館隣虜舎",
        "稅產說敎屢內狀槪卽幷錄增硏淸旣尙靑步每黑戶德絕歲歷黃橫溫悅脫銳閱髙﨑𠮷𠮟强虛鄕薰揭擊吳娛涉燒獎瀨巢瘦徵顚晚賴綠淚曆鍊戾緣寬卷陷渴飮"
        "僞姬彥顏兔俱剝吞噓姸頰塡蟬驒簞摑鷗禱瀆潑醱麵萊蠟攢繫繡蔣醬軀俠焰嚙鹼麴栁濵閒舘鄰虜舍",
        strict=True,
    )
)
"""Old forms and name variants that the corpus's encodings lack or seldom use, by their usual forms."""

SUPERSCRIPTS = dict(zip("0123456789()*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾*", strict=True))
SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
SYMBOLS = (
    "¥€©®™〳〴〵〻ゟヿゔゕゖヷヸヹヺ〽〠〶㈱㈲㈹㈳㈶㊞㊟㊙㊤㊥㊦㊧㊨№℡㎜㎝㎞㎎㎏㏄㎡㎥㎢ℓ㍉㌔㌢㍍㌘㌧㌃㌶㍑㍗㌍㌦㌣㌫㌻㍾㍽㍼㍻"
    "〝〟〘〙〖〗«»≒≡∑▶▷◀◁◉☆☎✓☑⇔⇨↔½¼¾♡♥♠♣"
    "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳❶❷❸❹❺❻❼❽❾❿⑴⑵⑶⑷⑸⑹⑺⑻⑼⑽㈠㈡㈢㈣㈤㈥㈦㈧㈨㈩㋐㋑㋒㋓㋔"
    "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫáàâäçéèêëíîïñóôöúùûüßāīūēōÉÄÖÜ"
)
SAME_SHAPE = {
    **dict.fromkeys("‐‑–−", "-"),
    **dict.fromkeys("—─━", "―"),
    **dict.fromkeys("◯〇", "○"),
    **dict.fromkeys("~～", "〜"),
    **dict.fromkeys("…‥⋯", LEADER_DOT),
    **dict(zip(SUBSCRIPTS + "⁺⁻", "0123456789+-", strict=True)),
    **{
        "•": "・",
        "·": "・",
        "￥": "¥",
        "￠": "¢",
        "￡": "£",
        "￢": "¬",
        "ﾞ": "゛",
        "ﾟ": "゜",
        "µ": "μ",
        "│": "|",
        "┃": "|",
    },
}
"""Characters that print cannot tell apart share a class; the product picks among them by their neighbours."""
LEAST_COUNT = 4
"""A kanji outside the standard lists becomes a class when the corpus has it this often."""


def is_kanji(char: str) -> bool:
    return "\u3400" <= char <= "\u9fff" or "\uf900" <= char <= "\ufaff" or char >= "\U00020000"


def class_of(char: str) -> str:
    """Folds width and compatibility ideographs."""
    if char in SAME_SHAPE:
        return SAME_SHAPE[char]
    if "！" <= char <= "ﾝ" or is_kanji(char):
        return unicodedata.normalize("NFKC", char)
    return char


def product_tables() -> list[dict[str, str]]:
    """Old forms, then variants, by their modern forms, from the product's own file."""
    table = Path(__file__).resolve().parents[2] / "src-shared/language/old-kanji.ts"
    blocks = re.findall(r"= `(.*?)`", table.read_text(encoding="utf-8"), re.DOTALL)
    return [{entry[0]: entry[1] for entry in block.split()} for block in blocks]


def reformed_kanji() -> set[str]:
    """The modern kanji that have another form."""
    return set(OLD_FORMS).union(*product_tables())


def decodable(encoding: str, leads: range, trails: range) -> list[str]:
    decoded = (bytes([lead, trail]).decode(encoding, "ignore") for lead in leads for trail in trails)
    return [char for char in decoded if len(char) == 1 and char > "\u00a0" and not char.isspace()]


def jis_x_0208() -> list[str]:
    return decodable("euc_jp", range(0xA1, 0xF5), range(0xA1, 0xFF))


def build_classes(counts: Mapping[str, int]) -> list[str]:
    name_variants = filter(is_kanji, decodable("cp932", range(0xFA, 0xFD), range(0x40, 0xFD)))
    attested = (char for char, count in counts.items() if count >= LEAST_COUNT and is_kanji(char))
    ascii_chars = map(chr, range(0x21, 0x7F))
    chars = [
        *ascii_chars,
        *jis_x_0208(),
        *OLD_FORMS.values(),
        *name_variants,
        *attested,
        *SYMBOLS,
        *SUPERSCRIPTS.values(),
    ]
    return SPECIAL + sorted({class_of(char) for char in chars} - set(SPECIAL))
