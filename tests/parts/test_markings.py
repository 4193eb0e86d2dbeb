import math

import pytest

from reldossier.parts.markings import read_marking

MARKINGS = {
    "capacitance": {
        "4u7": 4.7,
        "100nF/50V": 0.1,
        "100n": 0.1,
        "4,7 µF": 4.7,
        "2n2": 0.0022,
        "22pF": 22e-6,
        "u1": 0.1,
        "10uF16V": 10,
        "22u25V": 22,
        "1,000uF": 1000,
        "104": 0.1,
        "104K 50V": 0.1,
        "1.5F": 1.5e6,
        "贴片电容１０ｕＦ": 10,
        "CAP CER 0.1UF X7R 0603": 0.1,
        "10MFD": 10,
        "NP0 0603": None,
        "100": None,
    },
    "rated_voltage": {
        "100nF/50V": 50,
        "10uF16V": 16,
        "6V3": 6.3,
        "1nF 2kV": 2000,
        "275VAC": 275 * math.sqrt(2),
        "DC24V": 24,
        "ERJ-3EKF1002V": None,
        "Y5V": None,
        "10u_6.3V": 6.3,
    },
    "rated_power": {
        "10k 1/4W": 0.25,
        "100mW": 0.1,
        "0,5 W": 0.5,
        "1N4148W": None,
        "SOIC-16W": None,
        "0603W": None,
    },
    "rated_current": {"SPDT 10A 250V": 10, "250V5A": 5, "BAT54A": None, "G2RL-1A-E": None, "500mA": 0.5},
    "rated_temperature": {
        "105℃": 105,
        "2000 Hrs @ 105°C": 105,
        "-40°C ~ 85°C": 85,
        "100ppm/°C": None,
        "2A @ 70°C": None,
    },
    "frequency": {"8MHz": 8, "32.768kHz": 0.032768, "25M": 25, "14M7456": 14.7456, "11,0592 MHz": 11.0592},
    "pins": {
        "LQFP-100_14x14mm_P0.5mm": 100,
        "48-LQFP": 48,
        "IC ADC 10VSSOP": 10,
        "SO08": 8,
        "SOT23_5": 5,
        "SOIC127P600X175-8N": 8,
        "QFN-32-1EP_5x5mm": 32,
        "TSOP-II-54": 54,
        "SOT-23": 3,
        "QFN 5x5": None,
    },
    "bits": {
        "1 Gbit": 2**30,
        "256Kx16": 2**22,
        "64KB": 2**19,
        "16Kb": 2**14,
        "SRAM 4M": 2**22,
        "2Mbps": None,
    },
    "package": {
        "Package_QFP:LQFP-100_14x14mm_P0.5mm": "LQFP",
        "LQFP-100_14x14mm": "LQFP",
        "SOT23_5": "SOT-23",
        "R_0603_1608Metric": "0603",
        "48-TSSOP": "TSSOP",
        "D_SOD-123": "SOD-123",
        "PinHeader_1x04": None,
    },
    "dielectric": {"100nF X7R": "class-2", "22pF C0G": "class-1", "10uF": None},
    "contacts": {"DPDT": "DPDT", "1 Form A": "SPST", "两组转换": "DPDT", "1N4148": None},
}


@pytest.mark.parametrize("name", MARKINGS)
def test_markings(name):
    assert {text: read_marking(name, [text]) for text in MARKINGS[name]} == pytest.approx(MARKINGS[name])
