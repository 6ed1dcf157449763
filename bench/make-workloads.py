#!/usr/bin/python3
"""Write the benchmark documents into a folder: bench/make-workloads.py FOLDER

Needs Debian's python3-reportlab, python3-pil, python3-numpy, qpdf and fonts-dejavu-core.
All content is invented and seeded. User password: 4821. Owner password: owner-secret.
"""
import io
import random
import subprocess
import sys
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw, ImageFont
from reportlab import rl_config
from reportlab.lib.pagesizes import A4
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
WHOLE_FONTS = ["DejaVuSansMono", "DejaVuSans", "DejaVuSans-Bold", "DejaVuSerif"]
PAYEES = ["Grocer", "Rail pass", "Pharmacy", "Salary", "Café Müller", "Electricity", "Bookshop", "Rent"]
SCHEMES = {
    "aes256": ["256"],
    "aes128": ["128", "--use-aes=y"],
    "rc4": ["128", "--use-aes=n"],
}


def rows(rng, count):
    balance = 5000.0
    for _ in range(count):
        amount = round(rng.uniform(-180, 160), 2)
        balance += amount
        yield (f"2026-11-{rng.randint(1, 28):02}", f"{rng.choice(PAYEES)} ref {rng.randrange(10**7):07}",
               f"{amount:,.2f}", f"{balance:,.2f}")


def statement(path, pages):
    rng = random.Random(pages)
    pdf = Canvas(str(path), pagesize=A4, invariant=True)
    pdf.setTitle("Example Bank statement")
    for page in range(1, pages + 1):
        pdf.setFillColorRGB(0.05, 0.25, 0.5)
        pdf.rect(0, 770, 596, 72, fill=True, stroke=False)
        pdf.setFillColorRGB(1, 1, 1)
        pdf.setFont("Sans", 20)
        pdf.drawString(40, 798, "Example Bank statement")
        pdf.setFillColorRGB(0, 0, 0)
        pdf.setFont("Sans", 9)
        table = [("Date", "Description", "Amount", "Balance"), *rows(rng, 42)]
        for line, (date, text, amount, balance) in enumerate(table):
            y = 740 - line * 16
            pdf.drawString(40, y, date)
            pdf.drawString(120, y, text)
            pdf.drawRightString(460, y, amount)
            pdf.drawRightString(555, y, balance)
            pdf.setLineWidth(0.2)
            pdf.line(40, y - 4, 555, y - 4)
        pdf.drawCentredString(298, 30, f"Page {page} of {pages}")
        pdf.showPage()
    pdf.save()


def scan(path, pages, codec):
    """A 300 dpi colour scan: one image a page, with sensor noise so that it compresses as scans do."""
    rng, noise = random.Random(pages), np.random.default_rng(pages)
    font, sheets = ImageFont.truetype(FONT, 38), []
    for page in range(1, pages + 1):
        sheet = Image.new("RGB", (2480, 3508), (246, 243, 235))
        pen = ImageDraw.Draw(sheet)
        pen.rectangle((0, 0, 2480, 300), fill=(13, 64, 128))
        pen.text((160, 130), f"Example Bank scan, page {page}", font=font, fill="white")
        for line, row in enumerate(rows(rng, 44)):
            for x, cell in zip((160, 520, 1650, 2050), row):
                pen.text((x, 400 + line * 66), cell, font=font, fill=(25, 25, 30))
        grain = noise.normal(0, 4, (3508, 2480, 1)).astype(np.int16)
        sheet = Image.fromarray(np.clip(np.asarray(sheet) + grain, 0, 255).astype(np.uint8))
        data = io.BytesIO()
        if codec == "DCTDecode":
            sheet.save(data, "JPEG", quality=80)
        else:
            sheet.save(data, "JPEG2000", quality_mode="rates", quality_layers=[30], irreversible=True, mct=1)
        sheets.append(data.getvalue())
    write_image_pdf(path, sheets, codec)


def whole_fonts(path):
    """Four fonts that are not subset, each with a width and a character for every glyph, as some report writers embed them."""
    objects, fonts, content = [], [], []
    table = list(rows(random.Random(1), 42))
    for column, (name, x) in enumerate(zip(WHOLE_FONTS, (40, 120, 400, 490))):
        file = Path(FONT).with_name(f"{name}.ttf")
        face, first = TTFont(name, file).face, 5 + len(objects)
        glyphs = sorted({glyph: code for code, glyph in face.charToGlyph.items() if code <= 0xFFFF}.items())
        widths = "".join(f"{glyph}[{face.charWidths[code]:.0f}]" for glyph, code in glyphs)
        groups = (glyphs[at:at + 100] for at in range(0, len(glyphs), 100))
        characters = "".join(
            f"{len(group)} beginbfchar\n" + "".join(f"<{glyph:04X}><{code:04X}>\n" for glyph, code in group) + "endbfchar\n"
            for group in groups)
        objects += [
            f"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/ToUnicode {first + 1} 0 R/DescendantFonts"
            f"[<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/CIDToGIDMap/Identity/W[{widths}]/FontDescriptor {first + 2} 0 R"
            "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>]>>".encode(),
            stream(f"begincmap 1 begincodespacerange<0000><FFFF>endcodespacerange\n{characters}endcmap".encode()),
            f"<</Type/FontDescriptor/FontName/{name}/Flags 4/FontBBox[-1021 -463 1793 1232]/ItalicAngle 0/Ascent 760"
            f"/Descent -240/CapHeight 730/StemV 80/FontFile2 {first + 3} 0 R>>".encode(),
            stream(file.read_bytes()),
        ]
        fonts.append(f"/F{column} {first} 0 R")
        for line, row in enumerate(table):
            codes = "".join(f"{face.charToGlyph[ord(letter)]:04X}" for letter in row[column])
            content.append(f"BT/F{column} 9 Tf {x} {780 - 17 * line} Td<{codes}>Tj ET")
    write_page(path, f"/Font<<{''.join(fonts)}>>", content, objects)


def image_masks(path):
    """Each word is a stencil mask of its own at 300 dpi, as in files that were converted from a printer's data."""
    font, objects, content = ImageFont.truetype(FONT, 36), [], []
    for line, row in enumerate(rows(random.Random(2), 62)):
        for x, cell in zip((40, 120, 400, 490), row):
            for word in cell.split():
                mask = Image.new("1", (round(font.getlength(word)) + 1, 44), 1)
                ImageDraw.Draw(mask).text((0, 0), word, font=font, fill=0)
                width = 0.24 * mask.width
                content.append(f"q {width:.2f} 0 0 10.56 {x:.2f} {790 - 12 * line} cm/M{len(objects)} Do Q")
                objects.append(stream(mask.tobytes(), f"/Subtype/Image/ImageMask true/Width {mask.width}/Height 44"))
                x += width + 3
    names = "".join(f"/M{index} {5 + index} 0 R" for index in range(len(objects)))
    write_page(path, f"/XObject<<{names}>>", content, objects)


def masked_jpeg(path):
    """Text on a letterhead that is one 300 dpi JPEG with a soft mask, as design programs export it."""
    paper, opacity = Image.new("RGB", (2480, 3508), (232, 240, 248)), Image.new("L", (2480, 3508), 0)
    paper.paste(Image.merge("RGB", [Image.linear_gradient("L").resize((2480, 300)).point(lambda value: base + value // 4)
                                    for base in (13, 64, 128)]))
    pen = ImageDraw.Draw(opacity)
    pen.rectangle((0, 0, 2480, 300), fill=255)
    pen.ellipse((440, 950, 2040, 2550), fill=160)
    data = io.BytesIO()
    paper.save(data, "JPEG", quality=90)
    image = "/Subtype/Image/Width 2480/Height 3508/BitsPerComponent 8"
    content = ["q 595 0 0 842 0 0 cm/Paper Do Q"] + [
        f"BT/F 9 Tf {x} {740 - 16 * line} Td({cell})Tj ET"
        for line, row in enumerate(rows(random.Random(3), 42)) for x, cell in zip((40, 120, 400, 490), row)]
    write_page(path, "/XObject<</Paper 5 0 R>>/Font<</F 7 0 R>>", content, [
        stream(data.getvalue(), f"{image}/ColorSpace/DeviceRGB/Filter/DCTDecode/SMask 6 0 R"),
        stream(opacity.tobytes(), f"{image}/ColorSpace/DeviceGray"),
        b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
    ])


def stream(data, entries=""):
    """qpdf compresses a stream with no filter as it encrypts it."""
    return b"<<%s/Length %d>>\nstream\n%s\nendstream" % (entries.encode(), len(data), data)


def write_page(path, resources, content, objects):
    """One A4 page. `objects` are numbered from 5."""
    write_pdf(path, [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Count 1/Kids[3 0 R]>>",
        f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<<{resources}>>>>".encode(),
        stream("\n".join(content).encode("latin-1")),
        *objects,
    ])


def write_image_pdf(path, images, codec):
    kids = " ".join(f"{3 + 3 * i} 0 R" for i in range(len(images)))
    objects = [b"<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Count {len(images)}/Kids[{kids}]>>".encode()]
    for i, image in enumerate(images):
        objects += [
            f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents {4 + 3 * i} 0 R"
            f"/Resources<</XObject<</Scan {5 + 3 * i} 0 R>>>>>>".encode(),
            stream(b"595 0 0 842 0 0 cm /Scan Do"),
            stream(image, f"/Subtype/Image/Width 2480/Height 3508/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/{codec}"),
        ]
    write_pdf(path, objects)


def write_pdf(path, objects):
    out, offsets = bytearray(b"%PDF-1.7\n"), []
    for number, body in enumerate(objects, 1):
        offsets.append(len(out))
        out += b"%d 0 obj\n%s\nendobj\n" % (number, body)
    xref, size = len(out), len(objects) + 1
    out += b"xref\n0 %d\n0000000000 65535 f \n" % size + b"".join(b"%010d 00000 n \n" % at for at in offsets)
    out += b"trailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, xref)
    path.write_bytes(out)


def encrypt(path, scheme):
    target = path.with_suffix(f".{scheme}.pdf")
    subprocess.run(["qpdf", "--allow-weak-crypto", "--encrypt", "4821", "owner-secret", *SCHEMES[scheme],
                    "--", path, target], check=True)


def main(out):
    out.mkdir(parents=True, exist_ok=True)
    rl_config.useA85 = 0
    pdfmetrics.registerFont(TTFont("Sans", FONT))
    for pages in (3, 200, 2000):
        statement(out / f"statement-{pages}.pdf", pages)
    scan(out / "scan-jpeg-2.pdf", 2, "DCTDecode")
    scan(out / "scan-jpeg-20.pdf", 20, "DCTDecode")
    scan(out / "scan-jpx-4.pdf", 4, "JPXDecode")
    whole_fonts(out / "whole-fonts.pdf")
    image_masks(out / "image-masks.pdf")
    masked_jpeg(out / "masked-jpeg.pdf")
    for path in sorted(out.glob("*.pdf")):
        if path.stem.count(".") == 0:
            encrypt(path, "aes256")
    for scheme in ("aes128", "rc4"):
        encrypt(out / "statement-3.pdf", scheme)
        encrypt(out / "scan-jpeg-20.pdf", scheme)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]))
