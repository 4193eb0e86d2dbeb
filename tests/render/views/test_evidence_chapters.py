"""What the chapters on observed evidence print, and what they keep from a customer."""

from hypothesis import given
from hypothesis import strategies as st

from conftest import PRODUCTS, dossier
from reldossier.compute.schemes.device import Index, describe_device
from reldossier.compute.schemes.voting import one_of_two, single, two_of_three
from reldossier.records.schemes import DeviceSpec, FlawsSpec

PROBABILITY = st.floats(0.001, 0.499)


def text_of(folder, **options):
    return dossier(folder, **options).replace("\u00a0", " ")


def test_a_customer_reads_what_the_scheme_inputs_stand_for_and_gets_no_advice(product):
    yaml = (PRODUCTS / "measuring-relay/product.yaml").read_text("utf-8") + "sections: [schemes]\n"
    folder = product(yaml)
    customer = text_of(folder, edition="customer")
    assert "a whole protection set in service" in customer
    assert "lasts 350 h on average" in customer  # 0.004 × 8760 h / 0.1
    assert "W<sub>E</sub>" in customer and "45 to 75 % relative humidity" in customer
    assert ("0.213 y" in text_of(folder), "0.213 y" in customer) == (True, False)


def test_an_assembly_expects_its_rate_times_the_hours(product):
    files = {
        "bom.csv": "assembly,part,quantity,failure_rate\na,Coil,1,10\nb,Lamp,1,30\n",
        "field/fleet.csv": "serial,hours\nA1,100000\n",
        "field/events.csv": "serial,hours,assembly\nA1,10,a\nA1,20,a\n",
    }
    assert "| a | 2 | 100.0 % | 25.0 % | – | 1.00 |" in text_of(product("", files))


def test_the_breakdown_reaches_a_customer_only_by_name(product):
    files = {"field/fleet.csv": "revision,hours,failures\nA,50000,1\nB,50000,2\n"}
    assert "by hardware revision" not in text_of(product("", files), edition="customer")
    assert "by hardware revision" in text_of(product("sections: [fleet]", files), edition="customer")


def test_a_single_row_is_running_text(product):
    text = text_of(product("", {"field/fleet.csv": "revision,hours,failures\nA,50000,1\n"}))
    assert "Field record by hardware revision. Revision: A; Devices: 1; Hours: 50,000;" in text


def test_the_papers_records_are_printed():
    assert "7 outages without a failure took 112 h of maintenance work, or 16 h each" in text_of(
        PRODUCTS / "pmh-42-13"
    )
    text = text_of(PRODUCTS / "pgl-64")
    assert "| Xinhua power plant | 1987-04-20 |" in text
    assert "| 11 | 11 | 100.000 % | ≥ 81.113 % |" in text  # 0.1 ** (1 / 11)
    assert "only part of the fleet (3.1 device-years)" in text


@given(PROBABILITY, PROBABILITY, PROBABILITY)
def test_the_order_of_the_schemes_is_as_the_dossier_says(out, missed, unwanted):
    stated = {"failure_to_trip": missed, "unselective_in_zone": unwanted, "unselective_out_of_zone": unwanted}
    device = describe_device(DeviceSpec(**stated), None)
    device = type(device)(**{**vars(device), "unavailability": Index(out, "stated")})
    share, flaws = Index(0.3, "stated"), FlawsSpec()
    one, two = single(device, share), one_of_two(device, None, flaws, share)
    three = two_of_three(device, flaws, share)
    assert one.availability < three.availability < two.availability
    one, two, three = (scheme.states[0] for scheme in (one, two, three))
    assert two.failure_to_trip < three.failure_to_trip < one.failure_to_trip
    assert three.unselective_out_of_zone < one.unselective_out_of_zone < two.unselective_out_of_zone
