# PLACEHOLDER
def diff() -> None:
    raise NotImplementedError
