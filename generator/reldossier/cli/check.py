# PLACEHOLDER
def check() -> None:
    raise NotImplementedError
