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
U1||XYZ123||ic-mos-linear-1k?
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
|电容式触摸芯片|||ic-mos-linear-1k?
|开关电源|||-
|螺丝接点|||connection-terminal-block
|螺钉|M3||none
"""


NUMBER_ALONE = """
U1||XC6219B332MR||ic-mos-linear-300?
U1||XC6SLX9-2TQG144C||ic-mos-digital-60k?
U1||595-TPS563201DDCR||ic-mos-linear-1k?
U1||AVR32DA28||ic-mos-cpu-8
U1||M24C64-RMN6TP||ic-mos-prom-64k
Q1||NX7002AK||transistor-si-fet
Q1||NX3225GD-8MHZ||crystal
Q1||PUMH11||transistor-bipolar
D1||UCLAMP0511P||diode-transient-suppressor
R1||AC0805FR-0710KL||resistor-rm
C1||35ZLH220MEFC||capacitor-cu
C1||TCJD157M010R0055||capacitor-cwr
SW1||219-8MST||switch-dip
"""
WORDS_AGAINST_NUMBER = """
R1|Wirewound resistor|RC0603FR-071KL||resistor-rw?
Q1|NPN transistor|BSS138||transistor-bipolar?
C1|Tantalum capacitor|GRM188R71C104||capacitor-cwr?
U1|LDO regulator|XC7A35T||ic-mos-linear-300?
U1|Buck converter|BSS138||ic-mos-linear-1k?
|Tactile switch|MMBT3904||switch-pushbutton?
U1|32 KB flash, 10-bit ADC|ATMEGA328P||ic-mos-cpu-8
U1|IC MOSFET|IRF7404||transistor-si-fet
U1||Crystal_ESP32||crystal?
"""
SIDE_WORDS = """
U1|Microcontroller supervisor|||ic-mos-linear-300?
U1|LDO for microcontroller|||ic-mos-linear-300?
|USB Type-C bridge|||ic-mos-digital-10k?
|Bus switch|||ic-mos-digital-1k?
|ESD bag|||none
|Relay busbar|||none
|CPU heatsink|||none
|Rectifier bridge|||diode-power-rectifier
|Fuse holder|||connector-rectangular?
"""
SIZES = """
U1|IC EEPROM 2KBIT I2C|||ic-mos-prom-16k
U1|EEPROM 64K|||ic-mos-prom-64k
U1|SRAM 32K x 8|||ic-mos-sram-256k
U1|SRAM 256Kbit|23K256||ic-mos-sram-256k
U1|Flash 128Mbit|||ic-mos-prom-1m?
U1|MCU, 16-bit ADC, 8-bit core|||ic-mos-cpu-8
U1|Microcontroller|||ic-mos-cpu-32?
U1|64-bit processor|||ic-mos-cpu-32?
U1|Decoder, 2500 gates|||ic-mos-digital-3k
U1||XYZ123|SOT-23-5|ic-mos-linear-300?
U1||XYZ123|TSSOP-16|ic-mos-linear-1k?
U1||XYZ123|QFN-40|ic-mos-digital-10k?
U1||XYZ123|LQFP-64|ic-mos-digital-30k?
U1||XYZ123|BGA-256|ic-mos-cpu-32?
"""
NO_COMPONENTS = """
J1|CONN SOCKET 24-30AWG CRIMP GOLD|||connection-crimp
J1|CONN RCPT HSG 4POS for crimp contacts|||connector-rectangular
J1|CONN SFP CAGE PRESS-FIT|||none
J1|Cage clamp terminal block|||connector-rectangular
J1||Conn_01x01|Connector_Wire:SolderWirePad_1x01|none
J1||DB9|DSUB-9_Male_MountingHolesOffset15mm|connector-rectangular
TP1||RX|PogoPad|none
|Copper strip 10 x 2 mm|||none
|Shield clip|||none
|Fuse clip|||connection-clip
|M3 hole|||none
|Carton|||none
SW1|BOOT|||switch-toggle?
|User manual|||none
|TPS5430 thermal pad|||ic-mos-linear-1k?
"""
LANGUAGES = """
|Elektrolytkondensator|||capacitor-cu
|Relaissockel|||connector-rectangular?
|Feinsicherung|||fuse
|Kühlkörper|||none
|Schraube M3|||none
|Condensateur céramique|||capacitor-cdr
|Bouton poussoir|||switch-pushbutton
|Circuit imprimé|||board-pth?
|Diodo rectificador|||diode-power-rectifier
|Relé|||relay-general
|Конденсатор танталовый|||capacitor-cwr
|Светодиод|||opto-emitter
|Плата печатная|||board-pth?
|Przekaźnik|||relay-general
|Dławik|||coil-fixed
|Pojistka|||fuse
|Tlačítko|||switch-pushbutton
|電解コンデンサ|||capacitor-cu
|トランジスタ|||transistor-si-fet?
|チップ抵抗|||resistor-rm
|세라믹 커패시터|||capacitor-cdr
|릴레이|||relay-general
D1||STM32F103||ic-mos-cpu-32
D1||XYZ|TSSOP-20|ic-mos-linear-1k?
DA1||КР142ЕН8Б||ic-bipolar-linear-100
DD1||К561ТМ2||ic-mos-digital-100
VD1||КС156А||diode-zener
VT1||КТ3102||transistor-bipolar
ZQ1||8 МГц||crystal
"""
NUMBERING = """
U1||ZZ4N60||transistor-si-fet?
Q1||2N9999||transistor-bipolar?
D1||BZQ99||diode-zener?
U1||QQ3-2405||ic-mos-cpu-32?
U1||ZZ74HC00||ic-mos-digital-100?
U1||LTC9999|LQFP-64|ic-mos-digital-30k?
J1||ZZ4N60||connector-rectangular?
||ZZ4N60 extra||transistor-si-fet?
|Resistor|ZZ4N60||resistor-rl?
"""
LOOKALIKES = """
||TL1963A||ic-mos-linear-300?
||TEA1716||ic-mos-linear-1k?
||ISO3082DW||ic-mos-digital-1k?
||PS8101||opto-isolator
||4N25||opto-isolator
||Si8640ED-B-IS2||ic-mos-digital-1k?
||LM2575-12BU||ic-mos-linear-1k?
||BA158||diode-fast-recovery
J1||PF0030/PC||connector-rectangular?
||MPC817||opto-isolator
||APAN3124||relay-general
||TPCA8057||transistor-si-fet
||SML4742||diode-zener
||BAR99||diode-general?
||SAM8995-ND||-
"""
MAKERS_WORDS = """
C1|CAP, AL, 100 uF, 50 V, SMD|||capacitor-cu
C1|CAP, TA, 10 uF, 16 V, SMD|||capacitor-cwr
DS1|LAMP LED GREEN|||opto-emitter
U1|Divider and oscillator|74AHC1G4210||ic-mos-digital-100
U1|Battery fuel gauge|||ic-mos-linear-10k?
U1||470uF|CAP-SMD_BD10.0-L10.3|capacitor-cu?
U1|Transceiver, FSK||RF_Module:XYZ|ic-mos-cpu-32?
U1|Transceiver||Modules:SOIC-8|ic-mos-digital-1k?
U1|LoRa module|||ic-mos-cpu-32?
U1||XYZ|RF_GPS:XYZ|ic-mos-cpu-32?
U1||XYZ|WIRELM-SMD_XYZ|ic-mos-cpu-32?
U1|Isolated Module DC DC Converter|||ic-mos-cpu-32?
U1|Nixie tube|||-
"""
ALL = (
    NUMBERING,
    LOOKALIKES,
    MAKERS_WORDS,
    CASES,
    NUMBER_ALONE,
    WORDS_AGAINST_NUMBER,
    SIDE_WORDS,
    SIZES,
    NO_COMPONENTS,
    LANGUAGES,
)


def part_of(designator="", name="", value="", footprint="", rules=(), problems=None):
    row = BomRow(
        Location("bom.csv"), 1, "", Text.of(name), tuple(designator.split()), value=value, footprint=footprint
    )
    settings = PredictionSpec(library=STARTING_LIBRARY, environment="GB", rules=rules)
    return Rater(settings, Files(Path(), Problems() if problems is None else problems)).parts([row])[0]


@pytest.mark.parametrize("case", [line for cases in ALL for line in cases.strip().splitlines()])
def test_types(case):
    *cells, expected = case.split("|")
    choice = part_of(*cells).choice
    assert (choice.rate_id + "?" * bool(choice.guess) if choice.rate_id else "-") == expected


def test_a_rule_that_names_the_type_ends_the_guess():
    guessed = part_of("U1", value="XYZ123")
    confirmed = part_of("U1", value="XYZ123", rules=[{"part": "XYZ*", "rate_id": guessed.choice.rate_id}])
    assert (guessed.choice.guess, guessed.description.origin) == ("cautious", "guessed")
    assert (confirmed.choice.guess, confirmed.description.origin) == ("", "stated")


def test_a_row_that_is_left_out_against_its_designator_gets_a_warning():
    problems = Problems()
    assert part_of("K1", "Relay busbar", problems=problems).status == "no-rate-by-design"
    (warning,) = problems
    assert "K1 (Relay busbar) is taken as no component for 'busbar'" in warning.message


def test_an_unrated_module_is_not_called_by_its_stand_in(tmp_path):
    (tmp_path / "rates.csv").write_text("part_number,failure_rate,source\nABC,1 FIT,Made up\n")
    problems = Problems()
    row = BomRow(Location("bom.csv"), 1, "", Text.of("WiFi module"), ("U1",))
    (part,) = Rater(PredictionSpec(library="rates.csv"), Files(tmp_path, problems)).parts([row])
    (warning,) = problems
    assert part.status == "unrated"
    assert "the library has no such type" in warning.message and "cpu" not in warning.message


def test_the_reason_quotes_the_row_and_not_its_translation():
    assert part_of(name="Netztrafo").choice.matched == "Netztrafo"


@pytest.mark.parametrize(
    ("name", "phrase"),
    [("Lüfter", "fan"), ("Coin cell", "battery"), ("蜂鸣器", "buzzer"), ("LCD", "display-module")],
)
def test_parts_that_wear_out_have_types_of_their_own(name, phrase):
    assert part_of(name=name).description.type == part_type(phrase)


def test_every_rule_compiles_and_names_a_type_that_the_handbook_rates_or_is_known_to_lack():
    without_row = set()
    for group in word_rules().groups.values():
        for member in (*group.members, group.otherwise):
            row = handbook().types.row_for(part_type(member.phrase))
            without_row |= set() if row.rate_id else {member.phrase}
            for function in member.functions:
                assert handbook().types.row_for(part_type(f"{member.phrase} {function}")) == row
            for key in ("words", "zh", "hints", "unless"):
                assert not member.patterns[key].search("") and not group.patterns[key].search("")
    assert without_row == {
        *(
            "mechanical",
            "module",
            "display-module",
            "optical-module",
            "neon lamp",
            "lamp",
            "other",
            "battery",
        ),
        *("supercapacitor", "buzzer", "loudspeaker", "microphone", "antenna", "solenoid", "cable"),
    }
