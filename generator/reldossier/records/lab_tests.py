from reldossier.records.spec import Spec


class LabTestSpec(Spec):
    """An entry of `lab_tests:`."""


LabTest = LabTestSpec
