"""The expected types are model-labelled."""

from pathlib import Path

import pytest

from reldossier.models import STARTING_LIBRARY, PredictionSpec, Rater
from reldossier.models.mil_hdbk_217f.table import handbook
from reldossier.parts.recognition.patterns import word_rules
from reldossier.parts.vocabulary import part_type
from reldossier.problems import Location, Problems
from reldossier.read.files import Files
from reldossier.records.bom import BomRow
from reldossier.records.text import Text

# Designator | name | value | footprint | type; a ? marks a guess, and - is no type.
CASES = """
R1||10k|R_0603|resistor-rm
R1|LED current limit|330||resistor-rl?
R1||4.7K|C0402|resistor-rm
RT1||10k|0603|resistor-rth
RV1||14D471K||diode-transient-suppressor
RV1||10k|Potentiometer_Bourns_3296W|resistor-rj
C1||100n|C_0402|capacitor-cdr
C1||10u|Capacitor_Tantalum_SMD:CP_EIA-3216-18|capacitor-cwr
C1||470u|CP_Radial_D8.0mm|capacitor-cu
C1|Unpolarized capacitor|1u|0805|capacitor-cdr
C1||100n||capacitor-cdr?
C1|Supercapacitor|1F||-
D1||RED|0603|opto-emitter
D1||5V1|SOD-123|diode-zener
D1|Diode zener|SMBJ24A||diode-transient-suppressor
D1||XYZ|SOD-123|diode-general?
Q1||2N7002|SOT-23|transistor-si-fet
Q1||S8050|SOT-23|transistor-bipolar
Q1|CONN BNC JACK|||connector-rf-coaxial?
U1||PC817C|DIP-4|opto-isolator
U1|LED driver||QFN-16|ic-mos-linear-1k?
U1|Relay driver||SOIC-8|ic-mos-linear-1k?
U1|MOSFET gate driver||SOIC-8|ic-mos-linear-1k?
U1|USB mux with ESD protection||QFN-10|ic-mos-digital-1k?
U1|Regulator with heatsink||TO-220|ic-mos-linear-300?
U1||STM32F103C8T6|LQFP-48|ic-mos-cpu-32
U1||ESP32-WROOM-32||ic-mos-cpu-32?
U1||XYZ123||ic-mos-digital-60k?
S1|Load switch||SOT-23-5|ic-mos-linear-1k?
SW1||SS12D00||switch-toggle?
K1||G5V-1||relay-general
J1||RELAY||connector-rectangular?
J1||FAN|PinHeader_1x03|connector-rectangular
J1|Screw terminal|||connector-rectangular
Y1||8MHz||crystal
F1||1A||fuse
BT1||RTC_Battery||-
A1||Arduino_Nano||ic-mos-cpu-32?
A1||Raspberry Pi 4||-
S1||RESET||switch-toggle?
S_C1||10uF||capacitor-cdr?
X1||XYZ||connector-rectangular?
X1||12.000|3225|crystal
DS1||XYZ||opto-emitter?
T1||XYZ|TO-92|transistor-si-fet?
T1||XYZ||transformer-power?
Q1||AMS1117-3.3|SOT-223|ic-bipolar-linear-100?
C1||10uF|CAP-SMD_BD5.0-L5.3-W5.3-FD|capacitor-cu
C1||10uF|CAP-SMD_L3.2-W1.6-RD|capacitor-cwr
C1||470uF|SMD|capacitor-cu?
R1||LDR||opto-detector
R||470||resistor-rl?
JP1||Jumper_NC_Small|SolderJumper-2_Bridged|none
|LED spacer|||none
ZZ1||XYZ123||-
H1||MountingHole||none
TP1||3V3||none
|Screw M3x8|||none
|Screw terminal|||connection-terminal-block
|Screw-mount capacitor|||capacitor-cdr?
|贴片电容|100nF|0603|capacitor-cdr
|钽电容|10uF||capacitor-cwr
|压敏电阻|14D471K||diode-transient-suppressor
|开关二极管|||diode-switching
|发光二极管|||opto-emitter
|光耦|||opto-isolator
|继电器插座|||connector-rectangular?
|电容式触摸芯片|||ic-mos-digital-60k?
|开关电源|||-
|螺丝接点|||connection-terminal-block
|螺钉|M3||none
"""


@pytest.mark.parametrize("case", CASES.strip().splitlines())
def test_types(case):
    designator, name, value, footprint, expected = case.split("|")
    row = BomRow(
        Location("bom.csv"), 1, "", Text.of(name), tuple(designator.split()), value=value, footprint=footprint
    )
    settings = PredictionSpec(library=STARTING_LIBRARY, environment="GB")
    choice = Rater(settings, Files(Path(), Problems())).parts([row])[0].choice
    assert (choice.rate_id + "?" * bool(choice.guess) if choice.rate_id else "-") == expected


def test_every_rule_compiles_and_names_a_type_that_the_handbook_rates_or_is_known_to_lack():
    without_row = set()
    for group in word_rules().groups.values():
        for member in (*group.members, group.otherwise):
            row = handbook().types.row_for(part_type(member.phrase))
            without_row |= set() if row.rate_id else {member.phrase}
            for function in member.functions:
                assert handbook().types.row_for(part_type(f"{member.phrase} {function}")) == row
            for key in ("numbers", "words", "zh", "hints", "unless"):
                assert not member.patterns[key].search("") and not group.patterns[key].search("")
    assert without_row == {"mechanical", "module", "neon lamp", "lamp", "other"}
