# PLACEHOLDER
def new() -> None:
    raise NotImplementedError
