"""A made-up product with a short dossier, for the large catalogue of catalogue.py."""

import datetime
import random
from pathlib import Path

BOM_LINES, DEVICES, EVENTS = 300, 500, 40
ASSEMBLIES = ("supply", "inputs", "processor", "outputs", "display", "backplane")
PARTS = (
    ("Film resistor", "R", 0.002),
    ("Ceramic capacitor", "C", 0.004),
    ("Diode", "D", 0.01),
    ("Transistor", "Q", 0.02),
    ("Logic IC", "U", 0.03),
    ("Connector", "J", 0.02),
    ("Relay", "K", 0.1),
)
PRODUCT = """\
name: Benchmark relay {number}
family: Family {family}
made_up: true
mttr: 4 h
claims: {{mtbf: 30000 h, availability: 0.999}}
assemblies:
  supply: {{redundancy: {{need: 1, of: 2, repair: 24 h, common_cause: 0.05}}}}
field: {{as_of: 2026-06-30, trend_accepted: true}}
"""


def write_product(folder: Path, number: int) -> None:
    chance = random.Random(number)
    bom = ["assembly,part,value,designators,quantity,failure_rate"]
    for line in range(1, BOM_LINES + 1):
        part, letter, rate = chance.choice(PARTS)
        rate *= chance.uniform(0.5, 2)
        bom.append(f"{chance.choice(ASSEMBLIES)},{part},type {line},{letter}{line},1,{rate:.3g}")
    fleet, events = ["serial,site,in_service"], ["serial,date,event,downtime"]
    starts = [datetime.date(2019, 1, 1) + datetime.timedelta(chance.randrange(1800)) for _ in range(DEVICES)]
    fleet += [f"S{device:05},Site {device % 25},{start}" for device, start in enumerate(starts)]
    for device in chance.sample(range(DEVICES), EVENTS):
        days = chance.randrange(1, (datetime.date(2026, 6, 1) - starts[device]).days)
        events.append(
            f"S{device:05},{starts[device] + datetime.timedelta(days)},failure,{chance.randint(2, 9)}"
        )
    (folder / "field").mkdir(parents=True)
    (folder / "product.yaml").write_text(PRODUCT.format(number=number, family=number % 8))
    for name, lines in (("bom.csv", bom), ("field/fleet.csv", fleet), ("field/events.csv", events)):
        (folder / name).write_text("\n".join(lines) + "\n")
