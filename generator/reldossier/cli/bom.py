# PLACEHOLDER
def bom() -> None:
    raise NotImplementedError
