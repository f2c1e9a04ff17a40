"""`booklet verify`."""


def verify() -> None:
    raise NotImplementedError
