# PLACEHOLDER
def init() -> None:
    raise NotImplementedError
