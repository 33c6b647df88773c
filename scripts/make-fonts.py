"""Makes themes/common/fonts and fonts.css from the Noto fonts. The results are committed, so this is seldom run.

Usage: python3 scripts/make-fonts.py NODE_MODULES

Needs fontTools and brotli, and a node_modules folder that holds
  @expo-google-fonts/{noto-serif,noto-sans,noto-sans-georgian,noto-sans-math}
  @fontsource/{noto-serif-georgian,noto-{serif,sans}-{armenian,hebrew},noto-naskh-arabic}

Georgian goes into one file with Latin, Cyrillic and Greek. Apart, every space between Georgian words would be a change
of font, which slows the layout and swells the PDF.
"""

import io
import math
import sys
from pathlib import Path

from fontTools import subset
from fontTools.fontBuilder import FontBuilder
from fontTools.merge import Merger
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.scaleUpem import scale_upem
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

SOURCES = Path(sys.argv[1])
COMMON = Path(__file__).parent.parent / "themes/common"

EUROPEAN = (
    "20-7E A0-17F 18F 192 1A0-1A1 1AF-1B0 1B7 1CD-1DC 1E6-1F0 1F4-1F5 218-21F 226-233 237 250-259 261 263 26A 283 292"
    " 294-295 2B0-2DD 300-36F 370-3E1 3F0-3F5 400-52F 1E00-1FFF 2000-209C 20A0-20BD 2100-215F 2212 25CC 2E17 2E22-2E25"
    " A64A-A657 A723 A725 FB00-FB04 FE20-FE23 FFFD"
)
GEORGIAN = "10A0-10FF 1C90-1CBF 2D00-2D2D"
OTHER_SCRIPTS = {
    "armenian": "531-58F FB13-FB17",
    "hebrew": "591-5F4 FB1D-FB4F",
    "arabic": "600-6FF 750-77F FB50-FDFF FE70-FEFC",
}
SYMBOLS = "2190-2195 21D0-21D4 2200-2211 2213-222B 223C 2243-2248 2260-2265 2282-2287 22C5 25A0-25CB 2605-2606 27E6-27EB"
# Without ligatures, every glyph in the PDF stands for one character, and any reader can search it.
FEATURES = ["ccmp", "locl", "kern", "mark", "mkmk", "smcp"]
STYLES = {"regular": (400, False), "italic": (400, True), "bold": (700, False), "bold-italic": (700, True)}
SLANT = math.tan(math.radians(12))


def expo(name, weight, italic=False):
    folder = {400: "400Regular", 700: "700Bold"}[weight] + ("_Italic" if italic else "")
    return next((SOURCES / "@expo-google-fonts" / name / folder).glob("*.ttf"))


def fontsource(name, script, weight):
    return SOURCES / "@fontsource" / name / "files" / f"{name}-{script}-{weight}-normal.woff2"


def cut(path, ranges, features=FEATURES):
    font = TTFont(path, recalcTimestamp=False)
    font.flavor = None
    options = subset.Options(hinting=False, layout_features=features, notdef_outline=True, name_IDs=[0, 1, 2, 4, 6, 13])
    options.drop_tables += ["STAT", "MATH", "gasp", "prep"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(ranges))
    subsetter.subset(font)
    return font


def slant(font):
    """Noto has no Georgian italic, so the upright letters are inclined to the angle of the Latin one."""
    glyphs, outlines = font.getGlyphSet(), {}
    for name in font.getGlyphOrder():
        recording, pen = DecomposingRecordingPen(glyphs), TTGlyphPen(None)
        glyphs[name].draw(recording)
        recording.replay(TransformPen(pen, (1, 0, SLANT, 1, -260 * SLANT, 0)))
        outlines[name] = pen.glyph()
    for name, glyph in outlines.items():
        font["glyf"][name] = glyph
        glyph.recalcBounds(font["glyf"])
        font["hmtx"][name] = (font["hmtx"][name][0], getattr(glyph, "xMin", 0))
    return font


def in_memory(font):
    file = io.BytesIO()
    font.save(file)
    return file


def save(font, name):
    font.flavor = "woff2"
    font.save(COMMON / "fonts" / f"{name}.woff2")
    return name


def text_font(kind, style):
    weight, italic = STYLES[style]
    source = fontsource("noto-serif-georgian", "georgian", weight) if kind == "serif" else expo("noto-sans-georgian", weight)
    georgian = cut(source, GEORGIAN, ["kern"])
    parts = [cut(expo(f"noto-{kind}", weight, italic), EUROPEAN), slant(georgian) if italic else georgian]
    font = Merger().merge([in_memory(part) for part in parts])
    # With a power of two, the browser adds up widths exactly, and writes words rather than letters into the PDF.
    font = TTFont(in_memory(font), recalcTimestamp=False)
    scale_upem(font, 1024)
    family, title = f"Pinakes {kind.title()}", style.replace("-", " ").title()
    for key, name in {1: family, 4: f"{family} {title}", 6: f"{family}-{title}".replace(" ", "")}.items():
        font["name"].setName(name, key, 3, 1, 0x409)
    return save(font, f"pinakes-{kind}-{style}")


def last_resort():
    """One very tall glyph for every character. The build knows by it that no font before it has the character."""
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0))
    pen.lineTo((0, 9000))
    pen.lineTo((500, 0))
    pen.closePath()
    builder = FontBuilder(1000)
    builder.setupGlyphOrder([".notdef", "any"])
    builder.setupCharacterMap({})
    builder.setupGlyf({".notdef": TTGlyphPen(None).glyph(), "any": pen.glyph()})
    builder.setupHorizontalMetrics({".notdef": (500, 0), "any": (500, 0)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Pinakes Last Resort", "styleName": "Regular"})
    builder.setupOS2()
    builder.setupPost()
    table = CmapSubtable.newSubtable(13)
    table.platformID, table.platEncID, table.language = 3, 10, 0
    table.cmap = {code: "any" for code in range(0x21, 0x40000) if not 0xD800 <= code <= 0xDFFF}
    builder.font["cmap"].tables = [table]
    save(builder.font, "last-resort")


def face(kind, style, file, ranges=None):
    weight, italic = STYLES[style]
    lines = [f"font-family: 'Pinakes {kind.title()}'", f"font-weight: {weight}"]
    lines += ["font-style: italic"] * italic + ["font-display: swap", f"src: url(fonts/{file}.woff2)"]
    lines += ["unicode-range: " + ", ".join(f"U+{part}" for part in ranges.split())] if ranges else []
    return "@font-face {\n" + "".join(f"  {line};\n" for line in lines) + "}\n"


def main():
    css = "/* Made by scripts/make-fonts.py. */\n"
    symbols = save(cut(expo("noto-sans-math", 400), SYMBOLS), "noto-symbols")
    for kind in ("serif", "sans"):
        for style, (weight, _) in STYLES.items():
            css += face(kind, style, text_font(kind, style)) + face(kind, style, symbols, SYMBOLS)
            for script, ranges in OTHER_SCRIPTS.items():
                name = "noto-naskh-arabic" if script == "arabic" else f"noto-{kind}-{script}"
                file = save(cut(fontsource(name, script, weight), ranges, ["*"]), f"{name}-{weight}")
                css += face(kind, style, file, ranges)
    last_resort()
    (COMMON / "fonts.css").write_text(css)


main()
