"""Scales, lines, grids and the tank's drawing, against positions worked by hand."""

import datetime
import math
import re
from xml.etree import ElementTree

import pytest

from tankcheck.audit.outline import Outline
from tankcheck.audit.plots import Plot, PlotSeries
from tankcheck.audit.record import Result
from tankcheck.report.overview.figures import Display
from tankcheck.report.pictures.charts import picture
from tankcheck.report.pictures.drawing import drawing, tone
from tankcheck.report.pictures.marks import SeriesStyle, mark
from tankcheck.report.pictures.scales import scale_of

FLAT = ((5.0, 0.0), (0.0, 0.0))


def check(status, utilization=None):
    citation = {"title": "A check", "code": "mine:1", "layer": "mine:1", "clause": "1", "basis": "text"}
    return Result(
        id="mine.check", at=None, status=status, utilization=utilization, unit="", interpretations=(), **citation
    )


def texts_in(svg):
    return [element.text for element in ElementTree.fromstring(svg).iterfind(".//{*}text")]


@pytest.mark.parametrize(
    ("values", "logarithmic", "labels"),
    [
        ([0.3, 9.2], False, "0 2 4 6 8 10"),
        ([1.0, 3.0], False, "1 2 3"),
        ([4.0, 4.0], False, "3 4 5"),
        ([math.nan], False, "-1 0 1"),
        ([2.0, 9.0], True, "1 2 5 10"),
        ([0.0, 3.0, 800.0], True, "1 10 100 1,000"),
        ([datetime.date(2019, 6, 1), datetime.date(2021, 6, 1)], False, "2019 2020 2021 2022"),
        (["N", "E", "N"], False, "N E"),
    ],
)
def test_an_axis_encloses_its_values_with_round_ticks(values, logarithmic, labels):
    assert [tick.label for tick in scale_of(values, logarithmic).ticks] == labels.split()


def test_a_value_falls_in_proportion_along_its_axis():
    assert scale_of([0.3, 9.2]).fraction(2.5) == pytest.approx(0.25)
    decades = scale_of([1.0, 1000.0], logarithmic=True)
    assert decades.fraction(10.0) == pytest.approx(1 / 3)
    assert math.isnan(decades.fraction(0.0))


@pytest.mark.parametrize(
    ("kind", "path"),
    [
        ("line", "M0.0 0.0L6.0 12.0M18.0 3.0m-4 0h8"),
        ("steps", "M0.0 0.0H6.0V12.0M18.0 3.0m-4 0h8"),
        ("curve", "M0.0 0.0C1.0 2.0 5.0 10.0 6.0 12.0M18.0 3.0m-4 0h8"),
    ],
)
def test_a_line_breaks_where_it_has_no_value(kind, path):
    assert f'd="{path}"' in mark(SeriesStyle(kind, "#000", 0), [(0, 0), (6, 12), (12, math.nan), (18, 3)])


def test_a_chart_escapes_its_words_and_lists_each_group_in_its_legend():
    series = tuple(PlotSeries("<Level>", "line", [0.0, 1.0], [1.0, 2.0], group=year) for year in ("A & B", "C"))
    texts = texts_in(picture("Levels", Plot("Angle", "Level", series, y_unit="in**2")).svg)
    assert texts[-4:] == ["Level, in²", "<Level>", "A & B", "C"]


def test_a_grid_shows_the_worst_of_a_cell_and_marks_one_below_its_minimum():
    readings = [("N", 12.0, 10.0), ("N", 9.0, 10.0), ("E", 10.0, 10.0), ("S", 12.0, 10.0), ("W", 1.0, math.nan)]
    cells = [(value, minimum) for _, value, minimum in readings]
    series = PlotSeries("Thickness", "cells", [side for side, _, _ in readings], [1.0] * 5, cells=cells)
    grid = picture("Shell", Plot("Side", "Course", (series,)))
    shaded = re.findall(r'fill="(#\w+)" stroke="#fff"/>\n<text[^>]*>([^<]*)', grid.svg)
    assert shaded == [("#e8a39c", "9!"), ("#f6dc9c", "10"), ("#cfe5d1", "12"), ("#e4e7ea", "1")]
    assert "Thickness; the worst of several in a cell" in texts_in(grid.svg)
    assert grid.wide


@pytest.mark.parametrize(
    ("result", "expected"),
    [
        (None, "open"),
        (check("missing-input"), "open"),
        (check("not-applicable"), "open"),
        (check("pass", 0.9), "pass"),
        (check("pass", 0.91), "near"),
        (check("waived", 1.2), "waived"),
    ],
)
def test_only_a_decided_check_has_a_colour(result, expected):
    assert tone(result) == expected


def test_the_tank_is_to_scale_and_says_where_no_course_is_listed():
    # 10 m across 250 units is 25 to the metre, so a 6 m shell has its foot at 10 + 150.
    courses = ((2.0, check("fail", 1.07)), (2.0, check("missing-input")))
    shapes = drawing(Outline(10.0, 6.0, courses, 4.0, 0.0, (), FLAT), Display(None))
    assert [(band.top, band.height, band.label) for band in shapes.bands] == [
        (110, 50, "Course 1: 1.07 fail"),
        (60, 50, "Course 2: missing input"),
        (10, 50, "Above: no course listed"),
    ]
    assert shapes.liquid == "M12.0 60.0 L12.0 160.0 L137.0 160.0 L262.0 160.0 L262.0 60.0 Z"
    assert (shapes.roof, shapes.wave) == ("", "")
    assert shapes.caption == "Diameter 10 m, shell 6 m, liquid 4 m"


def test_the_labels_of_thin_courses_do_not_overlap():
    shapes = drawing(Outline(10.0, 0.3, ((0.1, None),) * 3, None, 0.0, (), FLAT), Display(None))
    assert [band.label_y for band in shapes.bands] == [37.5, 26.5, 15.5]
