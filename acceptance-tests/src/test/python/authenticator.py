"""A browser and an authenticator that holds one ES256 passkey."""

import base64
import hashlib
import json
import os
from typing import Any

from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec

from stack import URL


def base64url(data: bytes) -> str:
    return base64.urlsafe_b64encode(data).decode().rstrip("=")


def client_data(kind: str, options: dict[str, Any]) -> bytes:
    origin = URL.replace("127.0.0.1", "localhost")
    return json.dumps({"type": kind, "challenge": options["challenge"], "origin": origin}).encode()


def authenticator_data(flags: int) -> bytes:
    """Its counter is always zero, as a synced passkey's is."""
    return hashlib.sha256(b"localhost").digest() + bytes([flags]) + bytes(4)


class Authenticator:
    def __init__(self) -> None:
        self._id, self._key = os.urandom(16), ec.generate_private_key(ec.SECP256R1())

    def create(self, options: dict[str, Any]) -> dict[str, Any]:
        point = self._key.public_key().public_numbers()
        cose_key = bytes.fromhex(f"a5010203262001215820{point.x:064x}225820{point.y:064x}")
        data = authenticator_data(0x45) + bytes(16) + len(self._id).to_bytes(2, "big") + self._id + cose_key
        attestation = b"\xa3cfmtdnonegattStmt\xa0hauthDataX" + bytes([len(data)]) + data
        return self._credential(clientDataJSON=client_data("webauthn.create", options), attestationObject=attestation)

    def sign(self, options: dict[str, Any]) -> dict[str, Any]:
        client, data = client_data("webauthn.get", options), authenticator_data(0x05)
        signature = self._key.sign(data + hashlib.sha256(client).digest(), ec.ECDSA(hashes.SHA256()))
        return self._credential(clientDataJSON=client, authenticatorData=data, signature=signature)

    def _credential(self, **response: bytes) -> dict[str, Any]:
        encoded = {name: base64url(value) for name, value in response.items()}
        named = {"id": base64url(self._id), "rawId": base64url(self._id)}
        return named | {"type": "public-key", "clientExtensionResults": {}, "response": encoded}
