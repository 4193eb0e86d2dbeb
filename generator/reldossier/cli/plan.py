"""`reldossier plan`: how many samples, for how long, and how many failures allowed."""

import re
import sys
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer

from reldossier.cli.console import BAD_INPUT, AsJson, print_table, printable

if TYPE_CHECKING:
    from reldossier.compute.lab.schedule import Proposal
    from reldossier.records.acceleration import AccelerationSpec
    from reldossier.records.lab_tests import EndurancePlanSpec
    from reldossier.records.spec import Spec

AnySpec = TypeVar("AnySpec", bound="Spec")

app = typer.Typer(
    help="Plan a laboratory test. The options are the keys of lab_tests.",
    no_args_is_help=True,
    rich_markup_mode=None,
)


def _option(metavar: str, words: str) -> Any:
    """Values stay text, so that they are read as those of product.yaml are."""
    return typer.Option(metavar=metavar, help=words)


Life = Annotated[str, _option("DURATION", "The MTBF or MTTF to be shown, such as 10000 or '2 y'.")]
Samples = Annotated[str | None, _option("N", "The number of samples; gives the time for each.")]
Duration = Annotated[str | None, _option("DURATION", "The time for each sample; gives their number.")]
Lot = Annotated[str | None, _option("N", "The size of the lot; gives the advised number of samples.")]
Replaced = Annotated[bool, typer.Option("--replaced", help="Failed samples are repaired or replaced.")]
Beta = Annotated[str, _option("RISK", "The consumer's risk.")]
Temperature = Annotated[str | None, _option("CELSIUS", "The temperature of an accelerated test.")]
UseTemperature = Annotated[str | None, _option("CELSIUS", "The temperature in use.")]
Energy = Annotated[str | None, _option("EV", "The activation energy; it has no default.")]
LowerEnergy = Annotated[str | None, _option("EV", "A lower energy to compare with.")]
Humidity = Annotated[str | None, _option("PERCENT", "The humidity of the test, for Peck's model.")]
UseHumidity = Annotated[str | None, _option("PERCENT", "The humidity in use.")]
Exponent = Annotated[str | None, _option("N", "The exponent of Peck's model.")]
Factor = Annotated[str | None, _option("FACTOR", "A stated acceleration factor, in place of a model.")]


@app.command()
def mtbf(
    context: typer.Context,
    target: Life,
    reject_at: Annotated[str, _option("N", "The failure that rejects; 3 to 6 is advised.")] = "3",
    beta: Beta = "0.1",
    samples: Samples = None,
    duration: Duration = None,
    lot: Lot = None,
    replaced: Replaced = False,
    temperature: Temperature = None,
    use_temperature: UseTemperature = None,
    activation_energy: Energy = None,
    lower_activation_energy: LowerEnergy = None,
    humidity: Humidity = None,
    use_humidity: UseHumidity = None,
    humidity_exponent: Exponent = None,
    factor: Factor = None,
    as_json: AsJson = False,
) -> None:
    """Verify an MTBF or MTTF."""
    from reldossier.records.lab_tests import MtbfPlanSpec

    sampling = {
        "samples": samples,
        "duration": duration,
        "lot": lot,
        "replaced": replaced,
        "acceleration": _acceleration(context),
    }
    _plan_endurance(_read(MtbfPlanSpec, target=target, reject_at=reject_at, beta=beta, **sampling), as_json)


@app.command()
def fixed_time(
    context: typer.Context,
    target: Life,
    ratio: Annotated[str, _option("D", "The acceptable MTBF over the target.")],
    alpha: Annotated[str, _option("RISK", "The producer's risk.")] = "0.1",
    beta: Beta = "0.1",
    samples: Samples = None,
    duration: Duration = None,
    lot: Lot = None,
    replaced: Replaced = False,
    temperature: Temperature = None,
    use_temperature: UseTemperature = None,
    activation_energy: Energy = None,
    lower_activation_energy: LowerEnergy = None,
    humidity: Humidity = None,
    use_humidity: UseHumidity = None,
    humidity_exponent: Exponent = None,
    factor: Factor = None,
    as_json: AsJson = False,
) -> None:
    """Verify an MTBF or MTTF with agreed risks for both sides."""
    from reldossier.records.lab_tests import FixedTimePlanSpec

    sampling = {
        "samples": samples,
        "duration": duration,
        "lot": lot,
        "replaced": replaced,
        "acceleration": _acceleration(context),
    }
    spec = _read(FixedTimePlanSpec, target=target, alpha=alpha, beta=beta, ratio=ratio, **sampling)
    _plan_endurance(spec, as_json)


@app.command()
def grade(
    grade: Annotated[str, _option("YW|W|L|Q", "The failure-rate grade.")],
    purpose: Annotated[str, _option("qualify|maintain|upgrade", "What the test is for.")] = "qualify",
    accept_at_most: Annotated[str, _option("N", "The failures allowed.")] = "3",
    samples: Annotated[
        str | None, _option("N", "The number of samples; gives the operations of each.")
    ] = None,
    operations: Annotated[
        str | None, _option("N", "The operations of each sample; gives their number.")
    ] = None,
    replaced: Replaced = False,
    as_json: AsJson = False,
) -> None:
    """Qualify, maintain or upgrade a control relay's failure-rate grade."""
    from reldossier.records.lab_tests import GradePlanSpec

    sampling = {"samples": samples, "operations": operations, "replaced": replaced}
    spec = _read(GradePlanSpec, grade=grade, purpose=purpose, accept_at_most=accept_at_most, **sampling)
    _plan_endurance(spec, as_json)


@app.command()
def success_ratio(
    target: Annotated[str, _option("SHARE", "The success ratio to be shown, such as 0.99.")],
    failures_to_operate: Annotated[str, _option("N", "Failures to operate to allow for.")] = "0",
    false_operations: Annotated[str, _option("N", "False operations to allow for; the sum counts.")] = "0",
    trials: Annotated[str | None, _option("N", "The trials on offer; gives the failures they allow.")] = None,
    confidence: Annotated[str, _option("SHARE", "The confidence of the bound.")] = "0.9",
    as_json: AsJson = False,
) -> None:
    """Verify a measuring relay's success ratio."""
    from reldossier.compute.lab.schedule import propose_trials
    from reldossier.records.lab_tests import SuccessPlanSpec

    wrong = {"failures_to_operate": failures_to_operate, "false_operations": false_operations}
    spec = _read(SuccessPlanSpec, target=target, trials=trials, confidence=confidence, **wrong)
    assert spec.confidence is not None
    _show(propose_trials(spec, spec.confidence), as_json)


def _acceleration(context: typer.Context) -> "AccelerationSpec | None":
    """From those of a command's options that are keys of `acceleration`."""
    from reldossier.compute.lab.acceleration import doubts
    from reldossier.records.acceleration import AccelerationSpec

    options = {key: context.params.get(key) for key in AccelerationSpec.model_fields}
    if all(value is None for value in options.values()):
        return None
    spec = _read(AccelerationSpec, **options)
    for severity, key, message in doubts(spec):
        _say(severity, key, message)
        if severity == "error":
            raise typer.Exit(BAD_INPUT)
    return spec


def _say(severity: str, key: str, message: str) -> None:
    print(printable(f"reldossier: {severity}: --{key.replace('_', '-')}: {message}"), file=sys.stderr)


def _read(schema: type[AnySpec], **options: object) -> AnySpec:
    from pydantic import ValidationError

    from reldossier.read.validation import describe

    try:
        return schema.model_validate({key: value for key, value in options.items() if value is not None})
    except ValidationError as refusal:
        for error in refusal.errors():
            # Rules across keys come as one error, in which each starts with its key.
            for fault in re.split(rf"; (?=(?:{'|'.join(schema.model_fields)}): )", describe(error)):
                key, _, message = fault.partition(": ")
                _say("error", key, message)
        raise typer.Exit(BAD_INPUT) from None


def _plan_endurance(spec: "EndurancePlanSpec", as_json: bool) -> None:
    from reldossier.compute.lab.schedule import propose
    from reldossier.read.plan_tables import plan_tables

    _show(propose(spec, plan_tables()), as_json)


def _show(proposal: "Proposal", as_json: bool) -> None:
    from reldossier.render.exports import results_file
    from reldossier.render.terminal.plan import plan_figures, plan_report

    if as_json:
        print(results_file.as_json(plan_figures(proposal)), end="")
        return
    lines, table = plan_report(proposal)
    print(*lines, "", sep="\n")
    print_table(*table)
