"""`booklet diff`."""


def diff() -> None:
    raise NotImplementedError
