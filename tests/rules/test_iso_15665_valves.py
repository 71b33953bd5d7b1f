"""The levels are those of the two examples in the documentation of fluids.control_valve. The rest is synthetic."""

import subprocess
import sys

import pytest
from fluids.control_valve import control_valve_noise_g_2011, control_valve_noise_l_2015

import checker
from tests.samples import ROOT, checked, errors, failed, missing, spec, spec_text, verdicts

GAS = {"phase": "gas", "inlet_pressure": "10 bar(a)", "outlet_pressure": "7.2 bar(a)", "mass_flow": "2.22 kg/s"}
GAS |= {"inlet_temperature": "450 K", "density": "5.3 kg/m3", "heat_capacity_ratio": 1.22, "molecular_weight": 19.8}
GAS |= {"kv": "77.85 m3/h", "diameter": "100 mm", "recovery_factor": 0.792 / 0.98, "style_modifier": 0.296}
GAS |= {"efficiency_correction": -3.8, "strouhal_number": 0.2}
WATER = {"phase": "liquid", "inlet_pressure": "10 bar(a)", "outlet_pressure": "6.5 bar(a)", "mass_flow": "40 kg/s"}
WATER |= {"density": "997 kg/m3", "vapour_pressure": "2.32 kPa(a)", "sound_speed": "1400 m/s", "kv": "77.848 m3/h"}
WATER |= {"diameter": "100 mm", "recovery_factor": 0.92, "style_modifier": 0.42, "efficiency_correction": -4.6}
# The gas example has a wall of 8000 kg/m3, and a line has steel of 7800 kg/m3.
GAS_LEVEL = control_valve_noise_g_2011(
    m=2.22, P1=1e6, P2=7.2e5, T1=450, rho=5.3, gamma=1.22, MW=19.8, Kv=77.85, d=0.1, Di=0.2031, FL=None, FLP=0.792,
    FP=0.98, Fd=0.296, t_pipe=0.008, rho_pipe=7800.0,
)  # fmt: skip
WATER_LEVEL = 81.58200097996


def line(valve, letter="none", noise=(), **changes):
    size, wall = ("219.1 mm", "8 mm") if valve is GAS else ("114.3 mm", "3.6 mm")
    stated = {name: value for name, value in (valve | changes).items() if value is not None}
    pipe = {"outside_diameter": size, "wall_thickness": wall}
    return {"class": letter, "pipe": pipe, "noise": {"limit": "100 dB(A)", "valve": stated, **dict(noise)}}


def level(result):
    return result.subjects[0].values["level_in_area"].value


def reasons(result):
    return [finding.message for finding in result.findings if finding.rule == "bare-noise-limit"]


@pytest.mark.parametrize("standard", ["iso-15665:2003", "iso-15665:2023"])
@pytest.mark.parametrize(("valve", "expected"), [(GAS, GAS_LEVEL), (WATER, WATER_LEVEL)])
def test_a_line_has_the_level_of_the_library(standard, valve, expected):
    result = checked(line(valve), standard=standard)
    assert level(result) == pytest.approx(expected, abs=1e-6)
    assert result.exit_status == 0


@pytest.mark.parametrize(
    "pressure",
    ["10 bara", "1 MPa(a)", "1 000 kPa abs", "8.98675 barg", "8.98675 bar (g)", "130.3418 PSIG", "9.163935 kg/cm2g"],
)
def test_a_pressure_is_the_same_in_any_unit(pressure):
    assert level(checked(line(GAS, inlet_pressure=pressure))) == pytest.approx(GAS_LEVEL, abs=1e-3)


@pytest.mark.parametrize(("pressure", "unit"), [("10 bar", "bar"), ("145 psi", "psi"), ("1 MPa", "MPa")])
def test_gauge_or_absolute_is_never_guessed(pressure, unit):
    (error,) = errors(checked(line(GAS, inlet_pressure=pressure)))
    assert error.endswith(f"'{pressure}' does not say whether it is absolute or gauge; write {unit}(a) or {unit}(g)")


def test_a_gauge_pressure_is_refused_where_no_pressure_of_a_fluid_is_meant():
    (error,) = errors(checker.check_data({"kind": "insertion-loss-test", "report": {"pressure": "1 barg"}}))
    assert "'1 barg' is a gauge pressure, which has no meaning here" in error


def test_the_other_ways_to_state_a_valve_agree():
    # Z = 10 bar x 19.8 / (8314.46 x 450 x 5.3), and Cv = Kv / 0.865.
    other = line(GAS, density=None, compressibility=0.998486, kv=None, cv=90, molecular_weight="19.8 kg/kmol")
    assert level(checked(other)) == pytest.approx(GAS_LEVEL, abs=1e-3)


def test_the_suppliers_cavitation_ratio_is_used():
    expected = control_valve_noise_l_2015(
        40, 1e6, 6.5e5, 2320, 997, 1400, 77.848, 0.1, 0.1071, 0.92, 0.42, 0.0036, rho_air=1.293, xFz=0.2
    )
    assert level(checked(line(WATER, cavitation_ratio=0.2))) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize(("valve", "name"), [(valve, name) for valve in (GAS, WATER) for name in valve])
def test_no_input_has_a_default(valve, name):
    result = checked(line(valve, **{name: None}), line(valve, **{name: "TBC"}))
    assert verdicts(result) == {"L1": "incomplete", "L2": "incomplete"}
    assert f"noise.valve.{name}" in missing(result)


@pytest.mark.parametrize(
    ("valve", "changes", "reason"),
    [
        (GAS, {"diameter": "70 mm"}, "the gas leaves the valve faster than Mach 0.3"),
        (GAS, {"diameter": "250 mm"}, "the valve must not be larger than the pipe"),
        (GAS, {"density": "0.88 kg/m3"}, "the density does not fit the pressure"),
        (GAS, {"mass_flow": "2.22 kg/h"}, "the flow is not within a factor of 2"),
        (WATER, {"kv": "30 m3/h"}, "the flow is not within a factor of 2"),
        (WATER, {"vapour_pressure": "6.5 bar(a)"}, "the liquid flashes"),
        (WATER, {"phase": "two-phase"}, "'two-phase' is not recognised"),
    ],
)
def test_outside_the_range_there_is_no_number(valve, changes, reason):
    result = checked(line(valve, **changes))
    assert result.exit_status == 3
    assert reason in reasons(result)[0]
    assert [
        one.title for one in result.subjects[0].values.values() if "dB" in one.unit and one.estimate and one.value
    ] == []


def test_a_stated_level_wins_and_one_to_be_confirmed_is_not_replaced():
    result = checked(line(GAS, noise={"level": "101 dB(A)"}), line(GAS, noise={"level": "TBC"}))
    assert verdicts(result) == {"L1": "fail", "L2": "incomplete"}
    assert reasons(result)[0] == "the line has no class, and its level of 101 dB(A) is above the limit of 100 dB(A)"


def test_a_lines_own_valve_drops_an_inherited_level():
    document = spec(line(GAS))
    document["defaults"] = document["defaults"] | {"noise": {"level": "70 dB(A)"}}
    assert level(checker.check_data(document)) == pytest.approx(GAS_LEVEL, abs=1e-6)


def test_a_liquid_valve_does_not_get_the_spectrum_of_a_gas_valve():
    result = checked(line(WATER, "A"))
    # Table 2 takes 4 dB off the level of a pump at 125 Hz, and 20 dB off that of a gas valve.
    assert result.subjects[0].values["spectrum_bare"].value["125"] == pytest.approx(WATER_LEVEL - 4)
    assert any(finding.message.endswith("DN350, so that of a pump is used") for finding in result.findings)


def test_only_what_rests_on_the_estimate_is_marked():
    stated = {"class": "A", "noise": {"level": "92 dB(A)", "source": "control valve", "limit": "70 dB(A)"}}
    lines = line(GAS, "A", {"limit": "70 dB(A)"}), stated, line(GAS, "A")
    result = checker.check_data(spec(*lines), all_outcomes=True)
    estimated, measured, _ = (subject.values for subject in result.subjects)
    assert [name for name, value in measured.items() if value.estimate] == []
    for name in ("level_bare", "level_insulated", "lowest_sufficient_class", "sound_power_spectrum_insulated"):
        assert estimated[name].estimate
    assert not estimated["construction.thickness"].estimate
    found = [
        (f.outcome, f.estimate, f.message.endswith(" (estimate)")) for f in result.findings if f.rule == "noise-limit"
    ]
    assert found == [("fail", True, True), ("fail", False, False), ("pass", True, True)]


@pytest.mark.parametrize("output", ["text", "json", "html", "sarif", "junit", "github"])
def test_every_output_says_so(output, write, run):
    path = write("lines.yaml", spec_text(line(GAS, noise={"limit": "85 dB(A)"})))
    assert "above the limit of 85 dB(A) (estimate)" in run("check", path, "--format", output).out


def test_a_column_of_results_marks_each_estimate_among_stated_levels(write, run):
    stated = {"class": "none", "noise": {"level": "80 dB(A)", "source": "control valve"}}
    path = write("lines.yaml", spec_text(line(GAS), stated))
    for output in ("text", "html"):
        text = run("check", path, "--format", output).out
        # The shape of Table 2 sums to 0.1 dB more than its level.
        assert f"{GAS_LEVEL + 0.1:.1f} dB(A) (est.)" in text
        assert "80.1 dB(A)" in text
        assert "80.1 dB(A) (est.)" not in text
    assert "(estimate)" in run("explain", path, "L1", "bare-noise-limit").out


HEADER = (
    "Line No.,Acoustic Class,OD (mm),Wall Thk (mm),Pipe Material,Noise Limit (dB(A)),Phase,{},Outlet Press. kPa(a),"
)
HEADER += "Flow (t/h),Inlet Temp (deg C),Inlet Density (kg/m3),k,Mol Wt (g/mol),Kv,Valve Diameter (mm),FL,Fd,An,Stp\n"
ROW = "L-1,,219.1,8,CS,85,V,8.98675,720,7.992,176.85,5.3,1.22,19.8,77.85,100,0.8081633,0.296,-3.8,0.2\n"


@pytest.mark.parametrize("header", ["P1 (barg)", "Inlet pressure [bar(g)]", "UPSTREAM PRESSURE BARG", "P1 bar(g)"])
def test_a_list_gives_the_same_level_even_with_no_class(header, write):
    result = checker.check(write("valves.csv", HEADER.format(header) + ROW))
    assert level(result) == pytest.approx(GAS_LEVEL, abs=1e-3)
    assert failed(result) == ["bare-noise-limit"]


def test_a_header_must_say_gauge_or_absolute_too(write):
    (error,) = errors(checker.check(write("valves.csv", HEADER.format("P1 (bar)") + ROW)))
    assert "'bar' does not say whether it is absolute or gauge" in error


def test_the_library_is_loaded_only_for_a_valve():
    code = "import checker, sys; checker.check(sys.argv[1]); print('fluids.control_valve' in sys.modules)"
    for _ in range(2):
        # The first run may fill the cache of pipe sizes, which come from the same library.
        done = subprocess.run(
            [sys.executable, "-c", code, "specimens/gas-plant"], cwd=ROOT, capture_output=True, text=True
        )
    assert done.stdout.strip() == "False"
