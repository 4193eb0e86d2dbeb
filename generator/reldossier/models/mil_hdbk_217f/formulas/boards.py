"""Circuit boards (sections 16.1 and 16.2). Each model covers the board's solder joints."""

from reldossier.models.mil_hdbk_217f.formulas.terms import Point, Values, band, closing, shown
from reldossier.records.rating import Terms
from reldossier.records.values import MILLION


def through_hole(constants: Values, inputs: Values, point: Point) -> Terms:
    pi_c = 1.0 if inputs["planes"] <= 2 else 0.65 * inputs["planes"] ** 0.63
    holes = inputs["holes"] * pi_c + inputs["hand_holes"] * (pi_c + 13)
    used = (("pi_c", pi_c), *shown(inputs, "holes", "hand_holes", "planes"))
    return Terms(inputs["base"] * holes, closing(inputs, point), used)


def surface_mount(constants: Values, inputs: Values, point: Point) -> Terms:
    """Fatigue of the most strained joint. The environment gives a daily swing in K in place of a factor."""
    joint, swing = inputs["surface_mount"], point.pi_e
    mismatch = joint.board_expansion * swing - joint.package_expansion * (swing + joint.package_rise)
    strain = joint.distance / (0.65 * joint.height) * abs(mismatch) / MILLION
    per_hour = strain**2.26 * joint.cycles / (3.5 * constants["pi_lc"][joint.leads])
    failed_share = band(constants["ecf"], joint.design_life * per_hour)
    return Terms(MILLION * per_hour, (("ecf", failed_share),), (("swing", swing), ("strain", strain)))
