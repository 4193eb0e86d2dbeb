"""What a row is, whichever method rates it. The expected types are model-labelled."""

import pytest

import reldossier
from reldossier.parts.facts import fact
from reldossier.parts.vocabulary import part_type

BOM = """
designators,value,footprint,rate_id
C1,100nF 50V X7R,0603,
U1,AMS1117-3.3,SOT-223,
U2,op amp,SOIC-8,
Q1,XYZ,,
Q2,XYZ,,transistor-bipolar
R1,10k,0805,
"""
STRESSES = "stresses: [{designators: C1, voltage: 5}, {designators: Q2, value: 2W}]"


@pytest.mark.parametrize("method", ["parts-count", "part-stress"])
def test_a_description_has_its_terms_and_their_origins(product, method):
    settings = f"prediction: {{library: mil-hdbk-217f, environment: GB, method: {method}, {STRESSES}}}"
    (assembly,) = reldossier.load_product(product(settings, {"bom.csv": BOM})).design.assemblies
    c1, u1, u2, q1, q2, r1 = (part.description for part in assembly.parts)
    assert [(each.type, each.origin) for each in (c1, u1, u2, q1, q2)] == [
        (part_type("ceramic chip capacitor"), "read"),
        (part_type("bipolar linear-regulator 100"), "read"),
        (part_type("mos amplifier 300"), "read"),
        (part_type("field-effect transistor"), "guessed"),
        (part_type("bipolar transistor"), "stated"),
    ]
    assert u2.size_origin == "guessed"
    assert [fact(c1, name) for name in ("dielectric", "package", "rated_voltage", "voltage", "current")] == [
        ("class-2", "read"),
        ("0603", "read"),
        (50, "read"),
        (5, "stated"),
        None,
    ]
    assert c1.stresses.ratio == 0.1
    assert (fact(u2, "package"), fact(u2, "pins")) == (("SOIC", "read"), (8, "read"))
    assert (fact(q2, "rated_power"), fact(r1, "chip_power")) == ((2, "stated"), (0.125, "guessed"))
