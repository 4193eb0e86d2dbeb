# PLACEHOLDER
def serve() -> None:
    raise NotImplementedError
