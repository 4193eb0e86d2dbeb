# PLACEHOLDER
def generate() -> None:
    raise NotImplementedError


def build() -> None:
    raise NotImplementedError
