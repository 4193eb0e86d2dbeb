"""Integrated circuits (sections 5.1 and 5.2)."""

from reldossier.models.mil_hdbk_217f.formulas.terms import Point, Values, arrhenius, band, shown
from reldossier.records.rating import Terms

SUMMANDS = (("c1", "pi_t"), ("c2", "pi_e"), ("lambda_cyc",))


def microcircuit(constants: Values, inputs: Values, point: Point) -> Terms:
    """(C1·πT + C2·πE + λcyc)·πQ, for a device two years in production or more (πL = 1).

    The bracket is given as the base rate, and its terms as inputs.
    """
    c1 = band(constants["c1"], inputs["size"])
    pi_t = 0.1 * arrhenius(inputs["activation"], point.temperature)
    scale, exponent = constants["c2"][inputs["package"]]
    c2 = scale * inputs["pins"] ** exponent
    wear = _write_wear(constants, inputs, point.temperature) if inputs.get("write_cycles") else 0.0
    terms = (("c1", c1), ("pi_t", pi_t), ("c2", c2), ("pi_e", point.pi_e))
    return Terms(
        c1 * pi_t + c2 * point.pi_e + wear,
        shown(inputs, "pi_q"),
        (
            *terms,
            *((("lambda_cyc", wear),) if wear else ()),
            ("temperature", point.temperature),
            *shown(inputs, "activation", "pins"),
        ),
    )


def _write_wear(constants: Values, inputs: Values, temperature: float) -> float:
    """A1·B1 for a Flotox EEPROM without error correction."""
    b1 = (inputs["bits"] / 16000) ** 0.5 * arrhenius(0.15, temperature, reference=333)
    return float(band(constants["a1"], inputs["write_cycles"]) * b1)


def screened_quality(points: float) -> float:
    """πQ for custom screening (page A-4)."""
    return 2 + 87 / points
