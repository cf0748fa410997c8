"""One workbook with formats, merged cells and formulas, written in each format that Keelrule reads."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from datetime import date, timedelta
from struct import pack
from xml.etree import ElementTree
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt


@dataclass
class Number:
    stored: float
    code: str  # Excel's number format


@dataclass
class Page:
    rows: list
    merged: list = field(default_factory=list)  # top, bottom, left, right
    is_hidden: bool = False

    def cells(self):
        listed = ((row, column, cell) for row, cells in enumerate(self.rows) for column, cell in enumerate(cells))
        return [each for each in listed if each[2] is not None]


DIVISION_BY_ZERO, UNWORKED = object(), object()


def xlsx(pages, from_1904=False):
    with xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True, "date_1904": from_1904}) as book:
        for title, page in pages.items():
            sheet = book.add_worksheet(title)
            sheet.hide() if page.is_hidden else sheet.activate()
            for top, bottom, left, right in page.merged:
                sheet.merge_range(top, left, bottom, right, "")
            for row, column, cell in page.cells():
                if isinstance(cell, Number):
                    sheet.write(row, column, cell.stored, book.add_format({"num_format": cell.code}))
                elif cell is DIVISION_BY_ZERO:
                    sheet.write_formula(row, column, "=1/0", None, "#DIV/0!")
                else:
                    sheet.write(row, column, "=400+500" if cell is UNWORKED else cell)
    return out.getvalue()


def prefixed_xlsx(pages, from_1904=False):
    """Every element has a prefix, and no cell says where it is unless it must."""
    source, parts = zipfile.ZipFile(io.BytesIO(xlsx(pages, from_1904))), {}
    for name in source.namelist():
        root = ElementTree.fromstring(source.read(name))
        for row in root.iterfind("{*}sheetData/{*}row"):
            for cell, letter in zip(row, "ABCDEFGH", strict=False):
                if cell.get("r")[0] == letter:
                    del cell.attrib["r"]
        parts[name] = source.read(name) if name.endswith(".rels") else ElementTree.tostring(root)
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace(b"ns1", b"r")
    return zipped(parts)


def xls(pages, from_1904=False):
    book = xlwt.Workbook()
    book.dates_1904 = from_1904
    for title, page in pages.items():
        sheet = book.add_sheet(title, cell_overwrite_ok=True)
        sheet.visibility = int(page.is_hidden)
        for each in page.merged:
            sheet.merge(*each)
        for row, column, cell in page.cells():
            if isinstance(cell, Number):
                sheet.write(row, column, cell.stored, xlwt.easyxf(num_format_str=cell.code))
            elif cell is DIVISION_BY_ZERO:
                sheet.row(row).set_cell_error(column, "#DIV/0!")
            else:
                sheet.write(row, column, xlwt.Formula("400+500") if cell is UNWORKED else cell)
    book.save(out := io.BytesIO())
    return out.getvalue()


def xlsb(pages, from_1904=False):
    def record(kind, body=b""):
        return b"".join(bytes([n] if n < 128 else [n & 127 | 128, n >> 7]) for n in (kind, len(body))) + body

    def wide(text):
        return pack("<I", len(text)) + text.encode("utf-16-le")

    def relationships(targets):
        space = "http://schemas.openxmlformats.org"
        listed = "".join(
            f'<Relationship Id="{name}" Type="{space}/officeDocument/2006/relationships/{kind}" Target="{target}"/>'
            for name, (kind, target) in targets.items()
        )
        return f'<Relationships xmlns="{space}/package/2006/relationships">{listed}</Relationships>'

    codes, parts, sheets, targets = ["General"], {}, b"", {"styles": ("styles", "styles.bin")}
    for number, (title, page) in enumerate(pages.items(), 1):
        data = b""
        for row, column, cell in page.cells():
            codes += [cell.code] if isinstance(cell, Number) else []
            start = pack("<II", column, len(codes) - 1 if isinstance(cell, Number) else 0)
            data += record(0, pack("<IIH3xI", row, 0, 300, 0))
            if cell is DIVISION_BY_ZERO:
                data += record(3, start + b"\x07")
            elif cell is UNWORKED:
                data += record(9, start + pack("<dHI", 0, 0, 7) + pack("<BHBHBI", 30, 400, 30, 500, 3, 0))
            elif isinstance(cell, str):
                data += record(6, start + wide(cell))
            else:
                data += record(5, start + pack("<d", getattr(cell, "stored", cell)))
        merged = record(177, pack("<I", len(page.merged))) + b"".join(record(176, pack("<4I", *m)) for m in page.merged)
        begin = record(129) + record(148, pack("<4I", 0, len(page.rows) - 1, 0, 9)) + record(145)
        parts[f"xl/worksheets/sheet{number}.bin"] = begin + data + record(146) + merged + record(178) + record(130)
        sheets += record(156, pack("<II", page.is_hidden, number) + wide(f"s{number}") + wide(title))
        targets[f"s{number}"] = "worksheet", f"worksheets/sheet{number}.bin"
    count = pack("<I", len(codes))
    formats = b"".join(record(44, pack("<H", 164 + at) + wide(code)) for at, code in enumerate(codes))
    styles = b"".join(record(47, pack("<HH10xH", 0, 164 + at, 1)) for at in range(len(codes)))
    parts["xl/styles.bin"] = b"".join(
        (record(278), record(615, count), formats, record(616), record(617, count), styles, record(618), record(279))
    )
    settings, calculation = (
        record(153, pack("<3I", from_1904, 0, 0)),
        record(157, pack("<3IdIH", 0, 1, 100, 0.001, 1, 1)),
    )
    parts["xl/workbook.bin"] = record(131) + settings + record(143) + sheets + record(144) + calculation + record(132)
    parts["xl/_rels/workbook.bin.rels"] = relationships(targets)
    return zipped(parts | {"_rels/.rels": relationships({"book": ("officeDocument", "xl/workbook.bin")})})


def ods(pages, from_1904=False):
    """Under prefixes of its own."""
    day_zero, styles = date(1904, 1, 1) if from_1904 else date(1899, 12, 30), []

    def cell_of(cell, spans):
        if isinstance(cell, Number):
            parts = {"d": "<n:day/>", "m": "<n:month/>", "y": "<n:year/>", "0": "<n:number/>"}
            words = "".join(re.findall('"(.*)"', cell.code))
            bare = re.sub('".*"', "", cell.code)
            kind = "date" if "y" in bare else "percentage" if "%" in bare else "float"
            data = "".join(part for sign, part in parts.items() if sign in bare) + f"<n:text>{words}</n:text>"
            element, name = f"n:{kind.replace('float', 'number')}-style", f"c{len(styles)}"
            styles.append(f'<{element} s:name="n{name}">{data}</{element}>')
            styles.append(f'<s:style s:name="{name}" s:data-style-name="n{name}"/>')
            value = (
                f'o:date-value="{day_zero + timedelta(cell.stored)}"' if kind == "date" else f'o:value="{cell.stored}"'
            )
            return f'<t:table-cell {spans} t:style-name="{name}" o:value-type="{kind}" {value}/>'
        if cell is DIVISION_BY_ZERO:
            saved = 'o:value-type="float" o:value="0"'
            return f'<t:table-cell t:formula="of:=1/0" {saved}><x:p>#DIV/0!</x:p></t:table-cell>'
        if cell is UNWORKED:
            return '<t:table-cell t:formula="of:=400+500"/>'
        if isinstance(cell, str):
            text = f"<o:annotation><x:p>A comment</x:p></o:annotation><x:p>{escape(cell)}</x:p>"
            return f'<t:table-cell {spans} o:value-type="string">{text}</t:table-cell>'
        return "<t:table-cell/>" if cell is None else f'<t:table-cell {spans} o:value-type="float" o:value="{cell}"/>'

    body = f'<t:calculation-settings><t:null-date t:date-value="{day_zero}"/></t:calculation-settings>'
    for title, page in pages.items():
        spans = {
            (top, left): f't:number-rows-spanned="{bottom - top + 1}" t:number-columns-spanned="{right - left + 1}"'
            for top, bottom, left, right in page.merged
        }
        body += f'<t:table t:name="{title}" t:style-name="{"hidden" if page.is_hidden else "shown"}">'
        for row, cells in enumerate(page.rows):
            listed = "".join(cell_of(cell, spans.get((row, column), "")) for column, cell in enumerate(cells))
            body += f'<t:table-row>{listed}<t:table-cell t:number-columns-repeated="16000"/></t:table-row>'
        body += '<t:table-row t:number-rows-repeated="1000000"><t:table-cell/></t:table-row></t:table>'
    styles.append('<s:style s:name="hidden"><s:table-properties t:display="false"/></s:style>')
    names = {"o": "office", "t": "table", "x": "text", "s": "style", "n": "datastyle"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    inner = f"<o:automatic-styles>{''.join(styles)}</o:automatic-styles>"
    inner += f"<o:body><o:spreadsheet>{body}</o:spreadsheet></o:body>"
    return zipped({"content.xml": f"<o:document-content {spaces}>{inner}</o:document-content>"})


def zipped(parts):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return out.getvalue()


WRITERS = {"a.xlsx": xlsx, "prefixed.xltx": prefixed_xlsx, "a.xlsb": xlsb, "a.xls": xls, "a.ods": ods}
