"""A call of each of auth-service's operations, which succeeds wherever it can."""

import hashlib
import json
import time
import uuid
from datetime import datetime, timedelta, timezone
from typing import Any
from urllib.parse import parse_qs, urlencode, urlsplit

import requests

from api import ROOT, Api
from authenticator import Authenticator, base64url
from stack import PROJECT, URL, App, Console, Device, Owner, app_token, eventually, from_mail, info, staff_answer

APP = App()
FRIEND = "0x" + "12" * 20
EIP712 = {
    "domain": {"name": "Notes", "chainId": 31337},
    "types": {"Note": [{"name": "text", "type": "string"}]},
    "primaryType": "Note",
    "message": {"text": "hello"},
}
SNIP12 = EIP712 | {
    "domain": {"name": "Notes", "version": "1", "chainId": "SN_MAIN", "revision": "1"},
    "types": EIP712["types"]
    | {"StarknetDomain": [{"name": name, "type": "shortstring"} for name in ("name", "version", "chainId", "revision")]},
}


class User:
    """Signed in by email, with an Ethereum wallet. Each part of the tour has its own, so that none spoils another's."""

    def __init__(self, api: Api) -> None:
        self.api, self.email = api, f"user-{uuid.uuid4()}@example.com"
        self.sign_in()
        wallet = self.call("CreateWallet", type="ethereum", reference="main")["wallet"]
        self.address, self.wallet = wallet["address"], {"walletId": wallet["id"]}
        self.local = self.wallet | {"network": "local"}

    def sign_in(self) -> None:
        self.device = Device()
        by_email = {"identityType": "email", "authMode": "otp"}
        begun = self.call("CommitVerifier", **by_email, handle=self.email)
        answer = hashlib.sha256((begun["challenge"] + from_mail(self.email, r"^(\d{6})")).encode()).digest()
        self.call("CompleteAuth", **by_email, verifier=begun["verifier"], answer=base64url(answer))

    def call(self, operation: str, **body: Any) -> Any:
        return self.api.call(operation, self.device, body)

    def answer(self, operation: str, words: str) -> None:
        """As the wallet's guardian, follows the newest link of a mail with these words."""
        token = from_mail(self.email, rf"(?i){words}.*/wallet/approve/#(\S+)")
        self.api.call("ViewAsGuardian", APP, {"token": token})
        self.api.call(operation, APP, {"token": token})


def signing(api: Api) -> None:
    user = User(api)
    user.call("UseWallet", **user.wallet)
    user.call("GetIDToken", **user.wallet, ttlSeconds=60, customClaims={"level": 3})
    starknet = {"walletId": user.call("CreateWallet", type="starknet")["wallet"]["id"], "network": "starknet"}
    user.call("ListWallets", page=user.call("ListWallets", page={"limit": 1})["page"])
    signed = user.call("SignMessage", **user.local, message="hello")
    assert api.call("IsValidMessageSignature", APP, user.local | signed | {"message": "hello"})["isValid"]
    in_hex = {"message": "0xc0ffee", "encoding": "hex"}
    signed = user.call("SignMessage", **user.local, **in_hex)
    assert api.call("IsValidMessageSignature", APP, user.local | signed | in_hex)["isValid"]
    signed = user.call("SignTypedData", **user.local, typedData=EIP712)
    assert user.call("SignTypedData", **user.local, typedData=json.dumps(EIP712)) == signed
    assert api.call("IsValidTypedDataSignature", APP, user.local | signed | {"typedData": EIP712})["isValid"]
    user.call("SignTypedData", **starknet, typedData=SNIP12)
    user.call("PreviewTypedData", **starknet, typedData=SNIP12)
    user.call("PreviewTypedData", **user.local, typedData=EIP712)
    api.call("StarknetHash", APP, {"account": "0x1", "typedData": SNIP12})


def sending(api: Api) -> None:
    user = User(api)
    quote = user.call("PrepareEthereumTransaction", **user.local, to=FRIEND, value="0", data="0x")
    sent = {"txnId": quote["txnId"]}
    user.call("Execute", **sent)
    eventually("the transaction", lambda: user.call("TransactionStatus", **sent)["status"] == "executed")
    args = [{"type": "address", "value": FRIEND}, {"type": "uint256", "value": "5"}]
    approval = {"contract": info()["evm"]["token"], "method": "approve(address,uint256)", "args": args}
    quote = user.call("PrepareEthereumContractCall", **user.local, **approval)
    assert user.call("PreviewTransaction", txnId=quote["txnId"])["changes"][0]["kind"] == "allow"
    assert api.call("GetCallsStatus", APP, sent)["receipts"][0]["status"] == "0x1"
    balance = {"network": "local", "method": "eth_getBalance", "params": [FRIEND, "latest"]}
    assert api.call("ReadChain", APP, balance)["result"].startswith("0x")
    assert user.call("CancelQuotes", **user.local)["cancelled"] == 1
    assert user.call("ListTransactions", **user.local)["transactions"]
    assert user.call("ListActivity", **user.local, limit=5, includeSpam=True)["items"][0]["sent"]["txnId"] == sent["txnId"]
    # Only a transaction that waits for a block can be sped up, and this chain mines each at once.
    api.refused("SpeedUpTransaction", user.device, sent)
    quote = user.call("PrepareEthereumTransaction", **user.local, to=FRIEND, gasLimit="100000")
    assert user.call("CancelTransaction", txnId=quote["txnId"])["status"] == "cancelled"


def batches(api: Api) -> None:
    user = User(api)
    calls = [{"to": FRIEND}, {"to": FRIEND, "value": "0", "data": "0x01"}]
    user.call("PrepareEthereumCalls", **user.local, calls=calls)
    request = user.local | {"calls": calls, "idempotencyKey": "order-1"}
    sent = {"txnId": user.call("PrepareEthereumCalls", **request)["txnId"]}
    user.call("Execute", **sent)
    eventually("the batch", lambda: user.call("TransactionStatus", **sent)["status"] == "executed")
    assert user.call("PrepareEthereumCalls", **request)["txnId"] == sent["txnId"]
    wanted = {"states": ["executed"], "since": "2020-01-01T00:00:00Z", "address": FRIEND, "idempotencyKey": "order-1"}
    assert len(user.call("ListTransactions", **user.local, filter=wanted, page={"limit": 1})["transactions"]) == 1
    assert user.call("CreateWallet", type="ethereum", neverDelegate=True)["wallet"]["neverDelegate"]


def sessions(api: Api) -> None:
    user, kept, revoked = User(api), Device(), Device()
    terms = user.local | {
        "expiresAt": (datetime.now(timezone.utc) + timedelta(hours=1)).isoformat(),
        "allowedMethods": [{"contract": FRIEND, "selector": "press(uint8)"}],
        "spendLimits": [{"token": "native", "amount": "1000", "period": "1d"}],
        "recipients": [FRIEND],
        "app": {"name": "Game", "origin": "https://game.example.com"},
    }
    user.call("PreviewSession", **terms, credentialId=kept.id)
    user.call("GrantSession", **terms, credentialId=kept.id)
    user.call("GrantSession", **terms, credentialId=revoked.id)
    api.call("GetSession", kept, {})
    user.call("ListAccess", **user.wallet, page={"limit": 2})
    user.call("RevokeAccess", **user.wallet, targetCredentialId=revoked.id)


def agents(api: Api) -> None:
    user = User(api)
    terms = user.local | {
        "name": "Shopper",
        "expiresAt": (datetime.now(timezone.utc) + timedelta(hours=1)).isoformat(),
        "spendLimits": [{"token": "TEST", "amount": "1000", "period": "1d"}],
        "recipients": [FRIEND],
        "allowedMethods": [{"contract": FRIEND, "selector": "press(uint8)"}],
    }
    user.call("PreviewAgent", **terms)
    agent = Owner(user.call("CreateAgent", **terms)["token"])
    user.call("ListAccess", **user.wallet)
    api.call("AgentMcp", agent, {"jsonrpc": "2.0", "method": "notifications/initialized"})
    payment = {"to": FRIEND, "token": "TEST", "amount": "0.0001", "idempotencyKey": "a"}
    call = {"contract": FRIEND, "method": "press(uint8)", "args": [1], "idempotencyKey": "b"}
    for name, arguments in {"get_wallet": {}, "send": payment, "dry_run_call": call, "list_payments": {"limit": 1}}.items():
        params = {"name": name, "arguments": arguments}
        api.call("AgentMcp", agent, {"jsonrpc": "2.0", "id": 1, "method": "tools/call", "params": params})


def guardians(api: Api) -> None:
    user = User(api)
    user.call("DisableTrustlist", **user.local, list=0)
    asked = {"approvalId": user.call("EnableTrustlist", **user.local, list=0)["approval"]["id"]}
    user.call("GetApproval", **asked)
    user.call("CancelApproval", **asked)
    user.call("AddContact", **user.local, address=FRIEND, label="Friend")
    export = user.wallet | {"publicKey": Device().id}
    assert api.attempt("ExportWallet", user.device, body=export).json()["reason"] == "APPROVAL_REQUIRED"
    user.call("SetGuardians", **user.wallet, guardians=["guardian@example.com"])
    user.answer("ApproveAsGuardian", FRIEND)
    user.answer("ApproveAsGuardian", "private key")
    user.answer("RejectAsGuardian", "guardian@example.com")
    user.call("ExportWallet", **export)
    eventually("the contact", lambda: user.call("GetProtection", **user.local)["contacts"])
    user.call("RemoveContact", **user.local, address=FRIEND)
    allowance = user.local | {"token": "TEST", "period": "1d"}
    assert user.call("SetAllowance", **allowance, amount="5000000")["approval"]["kind"] == "allowance"
    user.answer("ApproveAsGuardian", "5 TEST")
    eventually("the allowance", lambda: user.call("GetAllowances", **user.local)["allowances"])
    assert user.call("SetAllowance", **allowance, amount="7")["allowances"][0]["left"] == "7"


def identities(api: Api) -> None:
    user, by_jwt = User(api), {"identityType": "jwt", "authMode": "token"}
    begun = user.call("CommitVerifier", **by_jwt)
    linked = user.call("LinkIdentity", **by_jwt, verifier=begun["verifier"], answer=app_token(user.email))["identity"]
    # Its verifier is spent, so only a sample that is refused for another cause lets generated requests past the door.
    api.refused("LinkIdentity", user.device, by_jwt | {"verifier": begun["verifier"], "answer": " "})
    user.answer("ApproveAsGuardian", "Add sign-in")
    eventually("the link", lambda: user.call("ListIdentities")["identities"][1]["state"] == "active")
    assert user.call("UnlinkIdentity", identityId=linked["id"])["identities"][1]["state"] == "removing"


def passkeys(api: Api) -> None:
    user, phone = User(api), Authenticator()
    made = phone.create(user.call("StartPasskeyRegistration")["options"])
    added = user.call("AddPasskey", credential=made, name="Phone")["passkey"]
    user.answer("ApproveAsGuardian", "Add the passkey")
    eventually("the passkey", lambda: user.call("ListPasskeys")["passkeys"][0]["state"] == "active")
    user.device, by_passkey = Device(), {"identityType": "passkey", "authMode": "webauthn"}
    begun = user.call("CommitVerifier", **by_passkey)
    user.call("CompleteAuth", **by_passkey, verifier=begun["verifier"], answer=json.dumps(phone.sign(begun)))
    asked = {"approvalId": user.call("AddContact", **user.local, address=FRIEND)["approval"]["id"]}
    user.call("ApproveWithPasskey", **asked, credential=phone.sign(user.call("StartPasskeyApproval", **asked)["options"]))
    assert user.call("RemovePasskey", passkeyId=added["id"])["passkeys"][0]["state"] == "removing"


def locking(api: Api) -> None:
    user = User(api)
    user.call("AddContact", **user.local, address=FRIEND, label="Thief")
    user.answer("LockAsGuardian", FRIEND)
    api.forget(user.device)
    user.sign_in()
    user.call("UnlockWallet", **user.wallet)


def discovery(api: Api) -> None:
    api.call("GetKeySet", APP)
    api.call("GetDiscovery", APP)
    provider = api.call("WalletPageConfig", APP, {"projectId": PROJECT})["providers"][0]
    api.call("WalletPageProvider", APP, {"issuer": provider["issuer"], "clientId": provider["clientId"]})
    state = json.dumps({"scope": PROJECT, "redirect_uri": "http://127.0.0.1:3000/callback"})
    api.call("RelayQuery", APP, query={"state": base64url(state.encode()), "code": "first"})
    api.call("RelayForm", APP, {"state": base64url(state.encode()), "code": "second"})


def connectors(api: Api) -> None:
    user, verifier = User(api), "v" * 43
    api.call("GetAuthorizationServerMetadata", APP)
    resource = api.call("GetResourceMetadata", APP, query={"project": PROJECT})["resource"]
    registered = api.call("RegisterClient", APP, {"client_name": "Tour", "redirect_uris": ["http://127.0.0.1/callback"]})
    client = {"client_id": registered["client_id"]}
    challenge = {"code_challenge": base64url(hashlib.sha256(verifier.encode()).digest()), "code_challenge_method": "S256"}
    query = client | challenge | {"response_type": "code", "resource": resource}
    api.call("Authorize", APP, query=query)
    api.call("DescribeAuthorizationRequest", APP, {"request": urlencode(query)})
    expiry = (datetime.now(timezone.utc) + timedelta(hours=1)).isoformat()
    limits = [{"token": "native", "amount": "1000"}]
    agreed = user.call("AuthorizeAgent", **user.local, request=urlencode(query), expiresAt=expiry, spendLimits=limits)
    code = parse_qs(urlsplit(agreed["redirectUrl"]).query)["code"][0]
    tokens = api.call("GetTokens", APP, client | {"grant_type": "authorization_code", "code": code, "code_verifier": verifier})
    api.call("GetTokens", APP, client | {"grant_type": "refresh_token", "refresh_token": tokens["refresh_token"]})
    api.call("RevokeToken", APP, client | {"token": "unknown"})


def console(api: Api) -> None:
    page = Console()
    started = api.call("StartStaffSignIn", page, {"method": "passkey"})
    api.call("DescribeStaffPasskey", page, {"attempt": started["attempt"], "credential": Authenticator().create(started)})
    api.call("FinishStaffSignIn", page, staff_answer(api.call("StartStaffSignIn", page, {"method": "oidc"})))
    signed_in = api.attempt("FinishStaffSignIn", page, body=staff_answer(api.call("StartStaffSignIn", page, {"method": "oidc"})))
    page.cookie = signed_in.headers["set-cookie"][0].split(";")[0]
    assert api.call("ConsoleSession", page)["staff"]["role"] == "admin"
    api.call("StaffSignOut", page)


def paradex(api: Api) -> None:
    api.call("ParadexConfig", APP)
    vectors = json.loads((ROOT / "auth-service/src/test/resources/vectors/paradex-auth.json").read_text())
    recorded = vectors["cases"][0]
    headers = {name: value for name, value in recorded["onboarding"]["headers"].items() if "ACCOUNT" in name or "SIG" in name}
    api.call("ParadexOnboard", APP, {"public_key": recorded["starkPublicKey"]}, headers=headers)
    # A signature of the present time would take a Stark signer.
    headers |= {"PARADEX-TIMESTAMP": str(int(time.time()))}
    api.refused("ParadexAuth", APP, headers=headers)
    api.refused("ParadexAuthByKey", APP, headers=headers, path_parameters={"key": recorded["starkPublicKey"]})


def starknet(api: Api) -> None:
    """These succeed only with a Starknet node."""
    user = User(api)
    wallet = user.call("CreateWallet", type="starknet")["wallet"]
    calls = [{"contractAddress": FRIEND, "entrypoint": "transfer", "calldata": [FRIEND, "1", "0"]}]
    api.refused("PrepareStarknetTransaction", user.device, {"walletId": wallet["id"], "network": "starknet", "calls": calls})
    challenge = {"template": "Login", "account": wallet["address"]}
    api.refused("StarknetChallenge", APP, challenge)
    for operation in ("StarknetVerify", "StarknetLogin"):
        api.refused(operation, APP, challenge | {"typedData": SNIP12, "signature": ["0x1", "0x2"]})
    session = {"sessionHash": "0x1", "sessionSignature": {"signer": {"publicKey": "0x2", "r": "0x3", "s": "0x4"}}}
    api.refused("SignSession", APP, {"session": session, "transaction": {"version": "0x3"}})
    api.refused("SignSessionEFO", APP, {"session": session, "message": {"accountAddress": FRIEND, "message": SNIP12}})


def account_changes(api: Api) -> None:
    user = User(api)
    users, key = f"{URL}/server/v1/users", (PROJECT, f"{PROJECT}-server-key")
    found = requests.post(f"{users}/email/address", json={"address": user.email}, auth=key).json()

    def begin() -> None:
        requests.post(f"{users}/{found['id']}/email_change", json={"email": f"new-{user.email}"}, auth=key).raise_for_status()

    begin()
    link = {"token": from_mail(user.email, r"/wallet/refuse/#(\S+)")}
    assert user.call("GetAccountStatus")["change"] == api.call("ViewChangeByLink", APP, link)["change"]
    assert api.call("RefuseChangeByLink", APP, link)["change"]
    begin()
    assert user.call("RefuseAccountChange")["change"]


PARTS = [signing, sending, batches, sessions, agents, guardians, identities, passkeys, locking, account_changes, discovery, connectors, console, paradex, starknet]
