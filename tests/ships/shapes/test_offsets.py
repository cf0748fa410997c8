"""Offsets as yards print them. The sections are 10 m broad at the bottom and 20 m at the deck, unless said."""

import pytest
from support.shaped_ships import hull_volume, refusal, uploaded

STATIONS, WATERLINES = "stations: {0: 0, 10: 100}", "waterlines: {0: 0, 4: 10}"


def ship(table, options="", more=""):
    return f"hull: {{file: h.csv, {options}}}\n{more}", {"h.csv": table.replace(" / ", "\n")}


@pytest.mark.parametrize("none", ["-", "0", ""])
def test_a_section_ends_at_its_last_offset_under_a_flat_deck(none):
    table = f"x,0,10,14 / 0,10,10,{none} / 85,10,10,{none} / 86,10,10,10 / 100,10,10,10"
    assert hull_volume(*ship(table)) == 20 * (100 * 10 + 14.5 * 4)


def test_no_wedge_rises_from_the_deck_to_an_empty_station():
    hull = uploaded(*ship("x,0,10,14 / 0,10,10,10 / 10,10,10,10 / 11,10,10, / 50,10,10, / 90,10,10, / 100,,,"))
    corners = hull.tables["ships"].columns["hull"].values[0].triangles.reshape(-1, 3)
    assert corners[corners[:, 0] > 10, 2].max() == 10


@pytest.mark.parametrize(
    ("table", "options"),
    [
        ("z,0,50,100 / 0,5,5,5 / 5,7.5,7.5,7.5 / 10,10,10,10", ""),
        (",0,50,100 / 10,10,10,10 / 0,5,5,5", ""),
        ("Station,0,5,10 / WL 0,5,5,5 / WL 5,7.5,7.5,7.5 / WL 10,10,10,10", STATIONS),
        ("Stn,Base,5 m WL,Deck / St 0,5,7.5,10 / St 4½,5,7.5,10 / St 9 1/2,5,7.5,10 / St 10,5,7.5,10", STATIONS),
        (
            "No,WL 0,WL 1,WL 4 / 0,5,6.25,10 / 5,5,6.25,10 / 10,5,6.25,10",
            f"stations: [[0, 100], [10, 0]], {WATERLINES}",
        ),
        ("x (mm),BL,WL 5000,WL 10000 / 0,5000,7500,10000 / 100000,5000,7500,10000", ""),
        ("Station,Deck,LWL,BL / AP,10,8,5 / FP,10,8,5", "stations: {AP: 0, FP: 100}, waterlines: {LWL: 6}"),
        ("Station,x,A,B / ,z,0,10 / 0,0,5,10 / 1,100,5,10", ""),
        ("Stn WL 0 WL 4 / 0 5 10 / 10 5 10", f"{STATIONS}, {WATERLINES}"),
        ("x,2,10 / 0,6,10 / 100,6,10", "flat_of_bottom: 5"),
    ],
)
def test_a_table_reads_the_same_however_the_yard_laid_it_out(table, options):
    assert hull_volume(*ship(table, options)) == 15000


def test_stations_may_be_the_ships_frames():
    assert hull_volume(*ship("Frame,0,10 / 0,5,10 / 64,5,10", more="frames: [[0, 0], [30, 18], [64, 100]]")) == 15000


def test_a_deck_may_have_its_own_height_at_each_station():
    table = "x,0,9,Deck,Deck height / 0,10,10,10,11 / 50,10,10,10,10 / 100,10,10,10,13"
    assert hull_volume(*ship(table)) == 20 * 50 * (10.5 + 11.5)


def test_the_bottom_beside_a_dome_is_flat():
    # From x = 90 to 92 the bottom slopes down to the dome's.
    assert hull_volume(*ship("x,-2,0,10 / 0,,10,10 / 90,,10,10 / 92,10,10,10 / 100,10,10,10")) == 20000 + 9 * 40


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("Station,0,10 / 0,5,10 / 5,5,10 / 10,5,10", "Add 'stations'"),
        ("x,WL 0,WL 4 / 0,5,10 / 100,5,10", "Add 'waterlines'"),
        ("x,0,LWL,10 / 0,5,8,10 / 100,5,8,10", "Add 'waterlines: {LWL: ...}'"),
        ("x,WL 0,WL 4,Deck / 0,5,8,10 / 100,5,8,10", "Add 'waterlines'"),
        ("x,2,10 / 0,6,10 / 100,6,10", "Add 'flat_of_bottom'"),
        ("x,0,10 / Fr 0,5,10 / Fr 64,5,10", "needs its frames"),
        ("x,0,5,10 / 0,5,7,10 / 50,5,7 / 100,5,7,10", "at a height of 10 m is empty"),
        ("x 0 5 10 / 0 5 7 10 / 100 7 10", "2 half-breadths for 3 headings"),
    ],
)
def test_what_the_table_cannot_show_is_asked_for_by_name(table, said):
    assert said in refusal(*ship(table))
