"""What an FDS input file changes in the meaning of its results. The files are invented."""

import pytest

START = """
&MESH IJK=9,9,9, XB=0,10, 0,600, 0,7 /
&SURF ID='burner', HRRPUA=2000. /
&VENT XB=4,6, 198,202, 0,0, SURF_ID='burner' /
"""
LINE = "ID='T', XB=5,5, 100,600, 2,2, POINTS=2, TIME_HISTORY=T, QUANTITY='TEMPERATURE'"
OUTPUT = "s,C,C\nTime,T-1,T-2\n0,100,100\n4000,100,100\n"
HEAT = 100**3.4 / 5e7 / 60


@pytest.fixture
def imported(tunrisk, tmp_path):
    def call(output, model, *words):
        (tmp_path / "tube_devc.csv").write_text(output, "utf-8")
        (tmp_path / "tube.fds").write_text(model, "utf-8")
        return tunrisk("import", tmp_path / "tube_devc.csv", "--into", tmp_path / "new", *words)

    return call


def test_times_count_from_the_ignition(imported, tmp_path):
    ramp = "".join(f"&RAMP ID='q', T={time}, F={share} /\n" for time, share in ((0, 0), (120, 0), (400, 1), (900, 0)))
    imported(OUTPUT, devices(LINE).replace("2000.", "2000., RAMP_Q='q'") + ramp)
    rows = (tmp_path / "new/tube.csv").read_text("utf-8").splitlines()[1:]
    assert {row.partition(",")[0] for row in rows} == {"-120", "3880"}


def test_map_gives_the_ignition(imported):
    done = imported(OUTPUT, devices(LINE), "--map", "ignition=300")
    assert "up to 3700 s" in done.out + done.err


def devices(*records, more=""):
    return START + "".join(f"&DEVC {record} /\n" for record in records) + more


def test_the_visibility_of_a_lit_sign_is_not_that_which_slows(imported, evaluate, tmp_path):
    """With a factor of 8, 4 m is an extinction of 2 per metre. That is 1.5 m, in which people walk at 0.69 m/s."""
    records = (f"XYZ=5,{y},1.8, QUANTITY='{name}'" for name in ("VISIBILITY", "TEMPERATURE") for y in (200, 500))
    output = "s,m,m,C,C\nTime,VISIBILITY,VISIBILITY,TEMPERATURE,TEMPERATURE\n0,4,4,20,20\n4000,4,4,20,20\n"
    imported(output, devices(*records, more="&MISC VISIBILITY_FACTOR=8. /"))
    assert list(evaluate(tmp_path / "new", "tube.escape.zone_1.exit_1").values()) == pytest.approx([60 + 250 / 0.69])


def test_a_lit_sign_is_scaled_too_where_map_gives_the_place(imported, tmp_path):
    """Visibility is the factor over the extinction, so 4 m at a factor of 8 is 1.5 m at a factor of 3."""
    records = (f"ID='{id}', XYZ=5,0,1.8, QUANTITY='VISIBILITY'" for id in "ab")
    output = "s,C,C,m,m\nTime,T-1,T-2,a,b\n0,20,20,4,4\n4000,20,20,4,4\n"
    model = devices(LINE, *records, more="&MISC VISIBILITY_FACTOR=8. /")
    imported(output, model, "--map", "a=visibility@100", "--map", "b=visibility@600")
    rows = (tmp_path / "new/tube.csv").read_text("utf-8").splitlines()[1:]
    assert {row.rpartition(",")[2] for row in rows} == {"1.5"}


def test_devices_of_one_name_keep_their_own_places(imported, evaluate, tmp_path):
    records = (f"ID='T{y}', XYZ=5,{y},{z}, QUANTITY='TEMPERATURE'" for y in (200, 500) for z in (1.8, 6))
    output = "s,C,C,C,C\nTime,T200,T200,T500,T500\n0,100,400,100,400\n4000,100,400,100,400\n"
    imported(output, devices(*records))
    found = evaluate(tmp_path / "new", "tube.dose.zone_1.exit_1")
    assert list(found.values()) == pytest.approx([(60 + 250 / 1.2) * HEAT], rel=1e-5)


@pytest.mark.parametrize("key", ["RELATIVE=.TRUE.", "CONVERSION_ADDEND=-20"])
def test_a_rise_in_temperature_is_no_temperature(imported, key):
    done = imported(OUTPUT, devices(LINE).replace("TIME_HISTORY=T", key))
    assert (done.status, "device T-1 is RELATIVE" in done.err) == (1, True)
