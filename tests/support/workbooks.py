"""Workbooks in memory."""

import io
import zipfile

import xlsxwriter

_ODS_SPACES = ("office", "table", "text", "style", "datastyle")


def workbook(**sheets):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True, "default_date_format": "dd/mm/yy"}) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number + 1, 1, row)
    return out.getvalue()


def ods(rows, styles="", before=""):
    out = io.BytesIO()
    spaces = " ".join(f'xmlns:{each}="urn:oasis:names:tc:opendocument:xmlns:{each}:1.0"' for each in _ODS_SPACES)
    spaces += ' xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
    with zipfile.ZipFile(out, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        table = f'{before}<table:table table:name="A">{rows}</table:table>'
        body = f"{styles}<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
        archive.writestr("content.xml", f"<office:document-content {spaces}>{body}</office:document-content>")
    return out.getvalue()


def ods_row(texts, repeats=1):
    cells = "".join(f'<table:table-cell office:value-type="string" office:string-value="{each}"/>' for each in texts)
    return f'<table:table-row table:number-rows-repeated="{repeats}">{cells}</table:table-row>'
