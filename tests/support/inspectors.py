"""Inspectors' workbooks of one tank, in the layouts that are read, and a way to see what one gives."""

from datetime import date

from books import Merged, save
from tankcheck.audit.job import Options, plans_for
from tankcheck.sheets import open_book, tank_document

CODE = "api653:2014"
DATA_SHEET = [
    ["Tank", "T-1"],
    ["Diameter (ft)", 52],
    ["Fill height (ft)", 15],
    ["SG", 0.9],
    ["Shell material", "A36"],
    ["Joint efficiency", 0.85],
    ["Year built", 1985],
    ["Inspection date", date(2025, 6, 1)],
    ["Course 1 height (ft)", 8],
    ["Course 2 height (ft)", 8],
    ["Crs 1 (in)", 0.3125],
    ["Crs 2 (in)", 0.25],
]
SHELL_READINGS = [["Course", "Location", "UT (in)"], [1, "N", 0.29], [2, "N", 0.24]]

LAYOUTS = {
    "side by side": {
        "Data": [
            ["Equip ID", "T-1", None, "Inspection date", date(2025, 6, 1)],
            ["Nominal Dia. (ft)", 52, None, "Age (year)", 0],
            ["Course height (ft)", 8, None, "Last inspection", date(2020, 6, 1)],
            ["Anchor size", "M30", None, "Number of anchors", 24],
        ],
        "UT": SHELL_READINGS,
    },
    "across": {
        "Data": DATA_SHEET,
        "TML": [
            ["Component", "Course", "Location", "tml-1 (in)", "tml-2 (in)", "tact (in)", "tnom (in)", "t-min (in)"],
            ["Shell", 1, "N", 0.3, 0.29, 0.29, 0.3125, 0.15],
            [None, None, "Weld", 0.28, None, 0.27, 0.3125, 0.15],
            ["Shell Crs 2", 2, "Ring", None, None, 0.24, 0.25, 0.1],
            ["Shell", 2, "S", None, None, 0, 0.25, 0.1],
            ["Nozzle", 1, "N1", 0.4, 0.39, 0.39, 0.432, 0.2],
            ["Roof", None, "Rim", 0.17, 0.18, 0.17, 0.1875, 0.09],
            ["Average", None, None, 0.29, 0.29],
        ],
    },
    "history": {
        "Data": DATA_SHEET,
        "History": [
            ["Shell readings in inches"],
            ["Course", "Location", 2025, 2015],
            [1, "N", 0.29, 0.3],
            [2, "N", 0.24],
        ],
    },
    "previous": {
        "Data": DATA_SHEET,
        "UT": [
            ["Course", "Previous thickness (in)", "Previous date", "Current thickness (in)", "CR (mpy)", "ST CR (mpy)"],
            [1, 0.3, date(2020, 6, 1), 0.29, 1, 2],
            [2, 0.25, None, 0.24, 3, 2],
            [2, None, date(2019, 6, 1), 0.23],
        ],
    },
    "a column for each course": {
        "Data": DATA_SHEET,
        "Shell UT": [["Location", "Crs 1 (in)", "Crs 2 (in)"], ["N", 0.29, 0.24], ["S", 0.3, 0.245]],
    },
    "by the clock": {
        "Data": DATA_SHEET,
        "Nozzles": [
            [
                Merged("Nozzle", down=2),
                Merged("Size (in)", down=2),
                Merged("Thickness (in)", 2),
                None,
                Merged("Age", down=2),
            ],
            [None, None, "12 o'clock", "6 o'clock"],
            [1, 6, 0.41, 0.39, 5],
            [2, 4, 0.3, 0.31, 7],
        ],
    },
    "surveys and thin areas": {
        "Data": DATA_SHEET,
        "Settlement": [
            ["Station", "Rod reading (ft)"],
            *([number, 4 + number / 100] for number in range(1, 9)),
            ["1 (again)", 4.02],
        ],
        "Thin areas": [
            ["Area", "Course", "Elevation (ft)", "Spacing (in)", "Profile 1 (in)", "Profile 2 (in)", "Profile 3 (in)"],
            ["A", 1, 2, 1, 0.25, None, 0.24],
            ["B", 2, 9, 1.5, 0.2, 0.21],
        ],
        "Courses": [["Course", "Future corrosion (in)"], [1, 0.02], [2, 0.03], [3]],
    },
}


def book_of(tmp_path, sheets, code=CODE, hidden=(), **options):
    return open_book(save(tmp_path / "book.xlsx", sheets, hidden), plans_for(Options(codes=[code])), **options)


def tank_of(tmp_path, data_sheet=DATA_SHEET, **sheets):
    """The tank file that says the same as a data sheet and some more sheets."""
    return tank_document(book_of(tmp_path, {"Data": data_sheet, **sheets})).data


def readings_of(tank, *keys):
    return [tuple(reading.get(key) for key in keys) for reading in tank["api653"]["readings"]]
