"""From a class of mapping.yaml to the guide's row, by the part's ratings and package."""

from collections.abc import Callable

from reldossier.models.fides.packages import SURGE_ARRESTERS, outline
from reldossier.models.fides.reading import STAND_IN, Reading

_POWER_PACKAGES = ("smd-power", "tht-power", "screw-power")
# The highest product of farads and rated volts in category 1.
_CV_LIMITS = {"class-1": 5e-8, "class-2": 5e-6}
_USUAL_RATED_VOLTAGE = 50.0
_INTERFACES = ("transceiver", "isolator", "interface-controller", "transistor-array")


def _resistor(part: Reading) -> str:
    style, technology = part.type.style, part.type.technology
    watts = part.known("rated_power")
    if watts is None:
        watts = part.known("chip_power") or (1 if style in ("power", "chassis") else 0)
        if watts >= 1 or style != "chip":
            part.assume("rated_power", watts)
    if technology == "wirewound":
        return "r-wirewound-power" if watts >= 1 else "r-wirewound"
    if watts >= 1:
        return "r-film-power"
    if part.says("melf"):
        return "r-melf"
    if (style == "precision" or part.says("thin-film")) and not part.says("thick-film"):
        if (ohms := part.resistance()) is None:
            ohms = part.assume("resistance", 1e5)
        band = "low" if ohms < 1e4 else "mid" if ohms < 1e5 else "high"
        is_leaded = style == "leaded" or part.named("mounting") == "through-hole"
        return f"r-thin-{'tht' if is_leaded else 'smd'}-{band}"
    return "r-thick-smd" if style in ("chip", "surface-mount", "") else part.assume(STAND_IN, "r-melf")


def _capacitor(part: Reading) -> str:
    technology = part.type.technology
    if technology in ("aluminium", "dry-aluminium"):
        return "c-alu-solid" if technology == "dry-aluminium" or part.says("polymer") else "c-alu-liquid"
    if technology == "tantalum":
        leaded = "c-tant-axial" if part.says("axial") else "c-tant-bead"
        return leaded if part.type.style == "leaded" else "c-tant-smd"
    if technology == "wet-tantalum":
        return part.assume("construction", "c-tant-wet-elastomer")
    if technology in ("film", "metallised-film", "paper"):
        film = part.named("film") or part.assume("dielectric", "c-film-pet")
        return str(part.assume(STAND_IN, film) if technology == "paper" else film)
    return _ceramic(part) if technology == "ceramic" else part.assume(STAND_IN, _ceramic(part))


def _ceramic(part: Reading) -> str:
    """Category 3 also needs the part to be the largest of its series, which only a `rate_id` can say."""
    stable = part.type.style == "temperature-compensating"
    dielectric = "class-1" if stable else part.given("dielectric", "class-2")
    if (microfarads := part.known("capacitance")) is None:
        category = part.assume("capacitance", 2)
    else:
        product = microfarads * 1e-6 * part.given("rated_voltage", _USUAL_RATED_VOLTAGE)
        # 100 nF at 50 V lies exactly on the limit.
        category = 1 if product <= _CV_LIMITS[dielectric] * (1 + 1e-9) else 2
    if dielectric == "class-2" and part.says("flexible"):
        return f"c-flex-{'x5r' if part.says('x5r') else 'x7r'}-{category}"
    return f"c-cer{dielectric.removeprefix('class-')}-{category}"


def _inductor(part: Reading) -> str:
    function, amperes = part.type.function, part.known("rated_current")
    is_bead = function == "ferrite-bead" or (part.says("bead") and not part.says("power"))
    if is_bead or part.says("multilayer"):
        return "l-multilayer"
    if part.says("small-chip") and not part.says("wound"):
        return part.assume("construction", "l-multilayer")
    if amperes is not None:
        return "l-wirewound-power" if amperes >= 1 else "l-wirewound"
    if part.type.style == "power" or part.says("power"):
        return "l-wirewound-power"
    return part.assume("rated_current", "l-wirewound-power")


def _transformer(part: Reading) -> str:
    if part.type.function in ("pulse-transformer", "audio-transformer", "instrument-transformer"):
        return "t-low-power"
    marked = next(part.search(r"(?<![\w.])(\d+(?:\.\d+)?) ?(k?)va\b"), None)
    power = float(marked[1]) * (1000 if marked[2] else 1) if marked else part.given("rated_power", 0.0)
    return "t-high-power" if power >= 100 else "t-low-power"


def _diode(part: Reading) -> str:
    if (amperes := part.known("rated_current")) is not None:
        return "d-signal" if amperes < 1 else "d-rectifier" if amperes < 3 else "d-rectifier-power"
    group = outline(part)
    is_large = any(part.search(r"(?<![a-z])smc(?![a-z])|do-?(?:214ab|201|27\b)"))
    if group in _POWER_PACKAGES or is_large:
        return part.assume("rated_current", "d-rectifier-power")
    rectifies = part.type.kind == "rectifier" or part.type.function == "fast-recovery-diode"
    if rectifies or group == "smd-c-lead":
        return part.assume("rated_current", "d-rectifier")
    is_signal = part.type.function or group == "smd-signal"
    return "d-signal" if is_signal else part.assume("rated_current", "d-signal")


def _zener(part: Reading) -> str:
    if (watts := part.known("rated_power")) is not None:
        return "d-zener-power" if watts >= 1.5 else "d-zener"
    if (group := outline(part)) in ("smd-signal", "smd-flat"):
        return "d-zener"
    return part.assume(
        "rated_power", "d-zener-power" if group in (*_POWER_PACKAGES, "smd-c-lead") else "d-zener"
    )


def _suppressor(part: Reading) -> str:
    if part.type.function in SURGE_ARRESTERS:
        return "d-tvs"
    if (watts := part.known("rated_power")) is not None:
        return "d-tvs-power" if watts >= 3000 else "d-tvs"
    if part.says("large-tvs"):
        return "d-tvs-power"
    return "d-tvs" if part.says("small-tvs") else part.assume("rated_power", "d-tvs")


def _transistor(part: Reading) -> str:
    if (watts := part.known("rated_power")) is not None:
        is_power = watts >= 5
    elif (group := outline(part)) in ("smd-signal", "smd-flat"):
        is_power = False
    else:
        by_look = group in _POWER_PACKAGES or part.type.style in ("power", "rf-power")
        is_power = part.assume("rated_power", by_look or (part.known("package_power") or 0) >= 5)
    if part.type.technology not in ("field-effect", "mos", "gaas"):
        return "q-bipolar-power" if is_power else "q-bipolar"
    return "q-mos-power" if is_power else "q-jfet" if part.known("jfet") else "q-mos"


def _led(part: Reading) -> str:
    if part.says("white"):
        return "led-white"
    return "led-colour" if part.says("coloured") else part.assume("colour", "led-colour")


def _optocoupler(part: Reading) -> str:
    if part.says("phototransistor"):
        return "opto-phototransistor"
    return (
        "opto-photodiode" if part.says("photodiode") else part.assume("construction", "opto-phototransistor")
    )


def _quartz(part: Reading) -> str:
    mounting = part.named("mounting") or part.assume("mounting", "smd")
    kind = "oscillator" if part.type.kind == "oscillator" else "crystal"
    return f"x-{kind}-{'smd' if mounting == 'smd' else 'tht'}"


CLASSES: dict[str, Callable[[Reading], str]] = {
    "any-resistor": _resistor,
    "any-trimmer": lambda _: "r-potentiometer",
    "any-capacitor": _capacitor,
    "any-inductor": _inductor,
    "any-transformer": _transformer,
    "any-diode": _diode,
    "any-rectifier": _diode,
    "any-zener": _zener,
    "any-suppressor": _suppressor,
    "any-transistor": _transistor,
    "any-led": _led,
    "any-optocoupler": _optocoupler,
    # The guide files interface circuits with the analogue ones.
    "any-logic": lambda part: "ic-analogue" if part.type.function in _INTERFACES else "ic-digital",
    "any-logic-array": lambda _: "ic-fpga",
    "any-crystal": _quartz,
    "any-oscillator": _quartz,
}
