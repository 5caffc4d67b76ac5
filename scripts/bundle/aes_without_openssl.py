"""Runs first in the bundled application, and gives pdfminer its AES from PyCryptodome.

pdfminer takes AES-CBC, and nothing else, from `cryptography`. That package holds OpenSSL, whose
Apache-2.0 licence cannot be combined with this program's GPL-2.0-only, so the bundle leaves it out.
"""

import sys
from types import ModuleType, SimpleNamespace


class Cipher:
    def __init__(self, key: bytes, start: bytes, backend: object = None) -> None:
        from Cryptodome.Cipher import AES

        self._aes = AES.new(key, AES.MODE_CBC, start)

    def encryptor(self) -> SimpleNamespace:
        return SimpleNamespace(update=self._aes.encrypt, finalize=bytes)

    def decryptor(self) -> SimpleNamespace:
        def whole_blocks(data: bytes) -> bytes:
            return self._aes.decrypt(data[: len(data) - len(data) % self._aes.block_size])

        return SimpleNamespace(update=whole_blocks, finalize=bytes)


_MODULES = {
    "cryptography": {},
    "cryptography.hazmat": {},
    "cryptography.hazmat.backends": {"default_backend": lambda: None},
    "cryptography.hazmat.primitives": {},
    "cryptography.hazmat.primitives.ciphers": {
        "Cipher": Cipher,
        "algorithms": SimpleNamespace(AES=bytes),
        "modes": SimpleNamespace(CBC=bytes),
    },
}
for _name, _members in _MODULES.items():
    sys.modules[_name] = ModuleType(_name)
    vars(sys.modules[_name]).update(_members)
