"""Jinja's sandbox, closed to whatever other libraries have put on our objects.

Jinja's own lets a template call any public method. Pydantic's will unpickle, and a NumPy number
will write itself to a file.
"""

from string import Formatter
from types import CodeType
from typing import Any

from jinja2.bccache import Bucket, BytecodeCache
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from booklet.text import phrase

TRUSTED = ("booklet", "builtins", "datetime", "decimal", "jinja2", "markupsafe")


class Sandbox(ImmutableSandboxedEnvironment):
    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        self._judged: dict[tuple[type, str], bool] = {}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        """That depends on the type and the name alone, and a booklet asks some 40,000 times."""
        if (key := (type(obj), attr)) not in self._judged:
            self._judged[key] = self._is_safe(obj, attr, value)
        return self._judged[key]

    def _is_safe(self, obj: Any, attr: str, value: Any) -> bool:
        kinds = type(obj).__mro__
        giver = next((kind for kind in kinds if attr in vars(kind)), kinds[0])
        trusted = giver.__module__.partition(".")[0] in TRUSTED
        return trusted and super().is_safe_attribute(obj, attr, value)

    def call(self, context: Any, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        if obj is phrase and args and not is_plain_message(args[0]):
            raise SecurityError("a phrase takes only plain names between its braces")
        return super().call(context, obj, *args, **kwargs)


class Compiled(BytecodeCache):
    """Compiling the templates takes longer than running them, so a process does it once. The
    latest source of each name is kept, and the environments that share this must be set alike."""

    def __init__(self) -> None:
        self._kept: dict[str, tuple[str, CodeType | None]] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        checksum, code = self._kept.get(bucket.key, (None, None))
        if checksum == bucket.checksum:
            bucket.code = code

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._kept[bucket.key] = bucket.checksum, bucket.code


def is_plain_message(message: str) -> bool:
    """A phrase is formatted outside the sandbox, where `{name.attribute}` could reach anything."""
    try:
        fields = [parts[1:3] for parts in Formatter().parse(message) if parts[1] is not None]
    except ValueError:
        return False
    return all(name and name.isidentifier() and not layout for name, layout in fields)
