"""The local stack, and those who call it."""

import os
import re
import time
from collections.abc import Callable
from itertools import count
from typing import Any, TypeVar
from urllib.parse import parse_qs, urlsplit

import requests
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, utils

URL = os.environ["KEYSTEAD_URL"]
PROJECT = os.environ["KEYSTEAD_PROJECT"]
T = TypeVar("T")


def require_local() -> None:
    """Generated requests name any network, so none but the stack's own may have a node."""
    assert urlsplit(URL).hostname == "127.0.0.1", f"{URL} is not a local stack"
    os.environ["no_proxy"] = "*"
    networks = requests.post(f"{URL}/v1/wallet/config", json={}).json()["networks"]
    with_nodes = {network["name"] for network in networks if network["hasNode"]}
    assert with_nodes <= {"local", "starknet-local"}, f"The stack has nodes for {with_nodes}"


def info() -> dict[str, Any]:
    return requests.get(f"{URL}/dev/info").json()


def app_token(subject: str) -> str:
    return requests.get(f"{URL}/dev/jwt", params={"project": PROJECT, "sub": subject}).json()["token"]


def eventually(what: str, probe: Callable[[], T | None]) -> T:
    deadline = time.monotonic() + 45
    while not (found := probe()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.1)
    return found


def from_mail(email: str, pattern: str) -> str:
    """The pattern's first group, in the newest mail that has it."""

    def search() -> str | None:
        mails = requests.get(f"{URL}/dev/mail", params={"to": email}).json()
        matches = (re.search(pattern, f"{mail['subject']}\n{mail['text']}", re.DOTALL) for mail in mails)
        return next((match[1] for match in matches if match), None)

    return eventually(f"a mail with {pattern}", search)


class App(requests.auth.AuthBase):
    """Has the project's access key."""

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        request.headers["X-Access-Key"] = f"{PROJECT}-access-key"
        return request


class Console(requests.auth.AuthBase):
    """The console's page, with the cookie of a session once it has one."""

    cookie = ""

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        request.headers.update({"X-Console-Project": PROJECT, "Cookie": self.cookie})
        return request


def staff_answer(started: dict[str, Any]) -> dict[str, str]:
    """Signs in at the local provider as the admin."""
    back = requests.post(started["url"], {"username": "admin"}, allow_redirects=False).headers["Location"]
    return {"attempt": started["attempt"], "code": parse_qs(urlsplit(back).query)["code"][0]}


class Owner(App):
    """Also has a bearer token: a list's, or an agent's."""

    def __init__(self, token: str) -> None:
        self.token = token

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        request.headers["Authorization"] = f"Bearer {self.token}"
        return super().__call__(request)


class Device(App):
    """Also signs each request, over the bytes that are sent."""

    def __init__(self) -> None:
        self._key = ec.generate_private_key(ec.SECP256R1())
        self._nonces = count(1)
        point = self._key.public_key().public_bytes(
            serialization.Encoding.X962, serialization.PublicFormat.UncompressedPoint
        )
        self.id = f"0x{point.hex()}"

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        nonce = next(self._nonces)
        body = request.body.encode() if isinstance(request.body, str) else request.body or b""
        text = f"POST {request.path_url}\nnonce: {nonce}\nscope: {PROJECT}\n\n".encode() + body
        r, s = utils.decode_dss_signature(self._key.sign(text, ec.ECDSA(hashes.SHA256())))
        request.headers["OMS-Wallet-Signature"] = (
            f'alg="ecdsa-p256-sha256", scope="{PROJECT}", cred="{self.id}", nonce={nonce}, sig="0x{r:064x}{s:064x}"'
        )
        return super().__call__(request)
