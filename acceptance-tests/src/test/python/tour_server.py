"""A call of each operation of the server API, which succeeds wherever it can."""

import atexit
import base64
import hashlib
import json
import time
import uuid
from itertools import count
from typing import Any

import requests
import schemathesis
from cryptography.hazmat.primitives import hashes, hpke, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from eth_account import Account

from api import Api
from receiver import Receiver
from stack import PROJECT, URL, Console, Device, Owner, app_token, eventually, info, staff_answer

LOCAL = {"caip2": "eip155:31337"}
FRIEND = "0x" + "12" * 20
TYPED_DATA = {
    "domain": {"name": "Notes", "chainId": 31337},
    "types": {"Note": [{"name": "text", "type": "string"}]},
    "primary_type": "Note",
    "message": {"text": "hello"},
}
SERVER = requests.auth.HTTPBasicAuth(PROJECT, f"{PROJECT}-server-key")
RECEIVER = Receiver(SERVER)
own_key_ids: list[str] = []


class OwnerKey(requests.auth.AuthBase):
    """Has the server key, and also signs each request as a wallet's owner."""

    def __init__(self) -> None:
        self._key = ec.generate_private_key(ec.SECP256R1())
        self._expiries = count(int(time.time() + 3600) * 1000)
        der = self._key.public_key().public_bytes(serialization.Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo)
        self.public = base64.b64encode(der).decode()

    def __call__(self, request: requests.PreparedRequest) -> requests.PreparedRequest:
        headers = {"privy-app-id": PROJECT, "privy-request-expiry": str(next(self._expiries))}
        try:
            body = json.loads(request.body or "{}") or ""
        except ValueError:
            body = ""
        signed = {"version": 1, "method": request.method, "url": request.url, "body": body, "headers": headers}
        payload = json.dumps(signed, sort_keys=True, separators=(",", ":"), ensure_ascii=False).encode(errors="replace")
        signature = base64.b64encode(self._key.sign(payload, ec.ECDSA(hashes.SHA256()))).decode()
        request.headers.update(headers | {"privy-authorization-signature": signature})
        return SERVER(request)


def at(resource: dict[str, Any], **more: Any) -> dict[str, dict[str, Any]]:
    return {"path_parameters": {"id": resource["id"]} | more}


def new_wallet(api: Api, **fields: Any) -> dict[str, Any]:
    """Each part of the tour has its own, so that none spoils another's."""
    return api.call("CreateWallet", SERVER, {"chain_type": "ethereum", "external_id": uuid.uuid4().hex} | fields)


def funded_wallet(api: Api) -> dict[str, Any]:
    """It mints test tokens for itself, with sponsored gas."""
    wallet = new_wallet(api)
    mint = {"to": info()["evm"]["token"], "data": f"0x40c10f19{int(wallet['address'], 16):064x}{10**12:064x}"}
    request = LOCAL | {"method": "eth_sendTransaction", "sponsor": True, "params": {"transaction": mint}}
    await_payment(api, api.call("WalletRpc", SERVER, request, **at(wallet))["data"]["transaction_id"])
    return wallet


def await_payment(api: Api, payment: str) -> None:
    eventually("a payment", lambda: api.call("GetPayment", SERVER, **at({"id": payment}))["state"] == "executed")


def wallets(api: Api) -> None:
    wallet = new_wallet(api, display_name="Deposits")
    new_wallet(api, chain_type="starknet")
    api.call("GetWallet", SERVER, **at(wallet))
    api.call("FindWallet", SERVER, {"address": wallet["address"]})
    assert api.call("ListWallets", SERVER, query={"limit": 1})["next_cursor"]
    api.call("UpdateWallet", SERVER, {"display_name": "Treasury"}, **at(new_wallet(api)))
    text = {"method": "personal_sign", "params": {"message": "hello", "encoding": "utf-8"}}
    api.call("WalletRpc", SERVER, text, **at(wallet))
    api.call("WalletRpc", SERVER, {"method": "eth_signTypedData_v4", "params": {"typed_data": TYPED_DATA}}, **at(wallet))
    fees = {"gas_limit": 21000, "max_fee_per_gas": 10**9, "max_priority_fee_per_gas": 1}
    unsent = {"transaction": {"to": FRIEND, "chain_id": 31337, "nonce": 0} | fees}
    api.call("WalletRpc", SERVER, {"method": "eth_signTransaction", "params": unsent}, **at(wallet))
    batch = LOCAL | {"method": "wallet_sendCalls", "sponsor": True, "params": {"calls": [{"to": FRIEND, "value": "0x0"}]}}
    api.call("WalletRpc", SERVER, batch, **at(new_wallet(api)))


def owners(api: Api) -> None:
    owner = OwnerKey()
    quorum, spare = (api.call("CreateKeyQuorum", SERVER, {"public_keys": [owner.public]}) for _ in range(2))
    api.call("GetKeyQuorum", SERVER, **at(quorum))
    api.call("UpdateKeyQuorum", owner, {"display_name": "Officers", "authorization_threshold": 1}, **at(quorum))
    api.call("DeleteKeyQuorum", owner, **at(spare))
    api.call("RemoveOwner", SERVER, **at(new_wallet(api, owner_id=quorum["id"])))


def payments(api: Api) -> None:
    wallet = funded_wallet(api)
    row = {"to": FRIEND, "token": "TEST", "amount": "5"}
    key = {"Idempotency-Key": uuid.uuid4().hex}
    payment = api.call("Pay", SERVER, LOCAL | row | {"sponsor": True}, headers=key, **at(wallet))
    await_payment(api, payment["id"])
    # This chain mines each transaction at once, so it is too late for both.
    api.refused("CancelPayment", SERVER, **at(payment))
    api.refused("SpeedUpPayment", SERVER, **at(payment))
    assert api.call("ListPayments", SERVER, query=LOCAL | {"wallet_id": wallet["id"], "limit": 1})["next_cursor"]
    tokens = {"chain": "local", "asset": "TEST"}
    assert api.call("ListWalletTransactions", SERVER, query=tokens, **at(wallet))["transactions"]
    newest = LOCAL | {"limit": 1}
    eventually("the activity", lambda: api.call("ListActivity", SERVER, query=newest, **at(wallet))["data"][0].get("transfers"))
    api.call("GetBalance", SERVER, query=tokens, **at(wallet))
    assert api.call("GetSponsorSpending", SERVER, query=LOCAL)["data"]

    rows = [row | {"key": uuid.uuid4().hex}]
    payout = api.call("CreatePayout", SERVER, LOCAL | {"sponsor": True, "rows": rows}, **at(wallet))
    eventually("the payout", lambda: api.call("GetPayout", SERVER, **at(payout))["done"])
    api.call("ListPayouts", SERVER, query={"wallet_id": wallet["id"]})
    api.call("ListPayoutRows", SERVER, query={"state": "paid"}, **at(payout))
    api.call("CancelPayout", SERVER, **at(payout))
    sweep = LOCAL | {"token": "TEST", "to": wallet["address"], "wallet_ids": [funded_wallet(api)["id"]]}
    assert api.call("Sweep", SERVER, sweep)["data"][0]["status"] == "sending"


def facilitator(api: Api) -> None:
    usdc, buyer = info()["evm"]["usdc"], Account.create()
    mint = {"to": usdc, "data": f"0x40c10f19{int(buyer.address, 16):064x}{1000:064x}"}
    request = LOCAL | {"method": "eth_sendTransaction", "sponsor": True, "params": {"transaction": mint}}
    await_payment(api, api.call("WalletRpc", SERVER, request, **at(new_wallet(api)))["data"]["transaction_id"])
    (kind,) = api.call("ListX402Kinds", SERVER)["kinds"]

    domain = {"name": "USD Coin", "version": "2"}
    terms = {"scheme": kind["scheme"], "network": kind["network"], "amount": "5", "asset": usdc, "payTo": FRIEND}
    terms |= {"maxTimeoutSeconds": 60, "extra": domain}
    times = {"validAfter": "0", "validBefore": str(int(time.time()) + 3600)}
    authorization = {"from": buyer.address, "to": FRIEND, "value": "5"} | times | {"nonce": "0x" + "07" * 32}
    fields = ["address", "address", "uint256", "uint256", "uint256", "bytes32"]
    types = {"TransferWithAuthorization": [{"name": name, "type": of} for name, of in zip(authorization, fields, strict=True)]}
    signed = buyer.sign_typed_data(domain | {"chainId": 31337, "verifyingContract": usdc}, types, authorization)
    payload = {"signature": signed.signature.to_0x_hex(), "authorization": authorization}
    paid = {"x402Version": 2, "accepted": terms, "payload": payload}
    body = {"x402Version": 2, "paymentPayload": paid, "paymentRequirements": terms}
    assert api.call("VerifyX402Payment", SERVER, body)["isValid"]
    assert api.call("SettleX402Payment", SERVER, body)["success"]


def deposits(api: Api) -> None:
    query = {"wallet_id": funded_wallet(api)["id"]}
    found = eventually("a deposit", lambda: api.call("ListDeposits", SERVER, query=query)["data"])
    assert api.call("GetDeposit", SERVER, **at(found[0]))["amount"] == str(10**12)


def protection(api: Api) -> None:
    wallet = new_wallet(api)
    asked = api.call("AddContact", SERVER, LOCAL | {"address": FRIEND, "label": "Friend"}, **at(wallet))
    api.call("GetApproval", SERVER, **at(asked))
    api.call("DisableTrustlist", SERVER, query=LOCAL, **at(wallet, list=0))
    api.call("EnableTrustlist", SERVER, LOCAL | {"list": 0}, **at(wallet))
    api.call("AddSweepDestination", SERVER, **at(wallet))
    api.call("SetAllowance", SERVER, LOCAL | {"token": "TEST", "amount": "5", "period": "1d"}, **at(wallet))
    api.call("SetAllowance", SERVER, LOCAL | {"token": "TEST", "amount": "0", "period": "1d"}, **at(wallet))
    limits = [{"token": "TEST", "amount": "5", "period": "1d"}]
    terms = {"name": "Buyer", "expires_at": int(time.time() + 3600) * 1000, "spend_limits": limits, "recipients": [FRIEND]}
    agent = api.call("CreateAgent", SERVER, LOCAL | terms, **at(wallet))
    assert api.call("ListAgents", SERVER, **at(wallet))["data"]
    api.call("RevokeAgent", SERVER, **at(wallet, agent_id=agent["id"]))
    api.call("ListAllowances", SERVER, query=LOCAL, **at(wallet))
    assert api.call("GetProtection", SERVER, query=LOCAL, **at(wallet))["approvals"]
    api.call("CancelApproval", SERVER, **at(asked))
    api.call("RemoveContact", SERVER, query=LOCAL, **at(wallet, address=FRIEND))
    api.call("RemoveSweepDestination", SERVER, **at(wallet))
    api.call("ListSweepDestinations", SERVER)
    # The wallet is not locked.
    api.refused("UnlockWallet", SERVER, **at(wallet))


def keys(api: Api) -> None:
    old = api.call("CreateKey", SERVER, {"name": "Reports", "scopes": ["wallets:read"]})
    own_key_ids.append(old["created_by"])
    api.call("RotateKey", SERVER, {"overlap_seconds": 60}, **at(old))
    api.call("RevokeKey", SERVER, {"with_descendants": True}, **at(old))
    api.call("GetKey", SERVER, **at(old))
    api.call("ListKeys", SERVER, query={"status": "active", "limit": 1})


def webhooks(api: Api) -> None:
    atexit.register(delete_webhooks)
    fields = {"url": RECEIVER.url, "events": ["io.keystead.server-key.revoked"]}
    webhook, spare = (api.call("CreateWebhook", RECEIVER, fields) for _ in range(2))
    api.call("UpdateWebhook", RECEIVER, fields | {"enabled": True}, **at(spare))
    api.call("RotateWebhookSecret", SERVER, {"overlap_seconds": 0}, **at(webhook))
    sent = at(webhook, delivery_id=api.call("TestWebhook", SERVER, **at(webhook))["id"])
    eventually("the delivery", lambda: api.call("GetDelivery", SERVER, **sent)["state"] == "delivered")
    api.call("ListDeliveries", SERVER, query={"state": "delivered"}, **at(webhook))
    api.call("ReplayDelivery", SERVER, **sent)
    api.call("ReplayFailedDeliveries", SERVER, {"since": 0}, **at(webhook))
    api.call("GetWebhook", SERVER, **at(webhook))
    api.call("ListWebhooks", SERVER)
    api.call("DeleteWebhook", SERVER, **at(api.call("CreateWebhook", RECEIVER, fields)))


def delete_webhooks() -> None:
    """Another program may get the receiver's port next."""
    for webhook in requests.get(f"{URL}/server/v1/webhooks", auth=SERVER).json()["data"]:
        requests.delete(f"{URL}/server/v1/webhooks/{webhook['id']}", auth=SERVER).raise_for_status()


def reports(api: Api) -> None:
    api.call("CountSignUps", SERVER, query={"days": 7})
    assert any(day["count"] for day in api.call("CountSends", SERVER, query={"days": 7})["data"])
    assert api.call("ListRelayers", SERVER)["data"]
    entry = {"dapp": "0x" + uuid.uuid4().hex + "00" * 4, "filter": "none", "label": "A shop"}
    requests.post(f"{URL}/trustlists/v1/networks/amoy/lists/0/entries", json=entry, auth=Owner(f"{PROJECT}-admin-token")).raise_for_status()
    assert api.call("ListTrustlists", SERVER, query={"caip2": "amoy"})["data"]
    assert api.call("ListTrustlistEntries", SERVER, query={"caip2": "amoy"}, path_parameters={"list": 0})["data"]
    started = requests.post(f"{URL}/console/api/start", json={"method": "oidc"}, auth=Console()).json()
    requests.post(f"{URL}/console/api/sign-in", json=staff_answer(started), auth=Console()).raise_for_status()
    assert api.call("ListStaffAudit", SERVER, query={"staff_email": "admin@example.com"})["data"]


def users(api: Api) -> None:
    own_id, email = uuid.uuid4().hex, f"user-{uuid.uuid4()}@example.com"
    accounts = [
        {"type": "custom_auth", "custom_user_id": own_id},
        {"type": "email", "address": email},
        {"type": "google_oauth", "subject": own_id, "email": email, "name": "Ada"},
    ]
    wallets = {"wallets": [{"chain_type": "ethereum"}]}
    user = api.call("CreateUser", SERVER, {"linked_accounts": accounts, "custom_metadata": {"plan": "free"}} | wallets)
    named = {"path_parameters": {"user_id": user["id"]}}
    assert api.call("GetUser", SERVER, **named) == user
    assert api.call("FindUserByEmail", SERVER, {"address": email}) == user
    assert api.call("FindUserByCustomId", SERVER, {"custom_user_id": own_id}) == user
    assert api.call("FindUserByWallet", SERVER, {"address": user["linked_accounts"][-1]["address"]}) == user
    assert api.call("CreateUserWallets", SERVER, wallets, **named) == user
    api.call("SetUserMetadata", SERVER, {"custom_metadata": {"plan": "paid", "seats": 3}}, **named)
    api.call("ListUsers", SERVER, query={"cursor": api.call("ListUsers", SERVER, query={"limit": 1})["next_cursor"], "limit": 2})
    device, by_jwt = Device(), {"identityType": "jwt", "authMode": "token"}
    begun = requests.post(f"{URL}/rpc/Wallet/CommitVerifier", json=by_jwt, auth=device).json()
    answer = by_jwt | {"verifier": begun["verifier"], "answer": app_token(own_id)}
    requests.post(f"{URL}/rpc/Wallet/CompleteAuth", json=answer, auth=device).raise_for_status()
    api.call("UnlinkReservedAccount", SERVER, {"type": "google_oauth", "handle": own_id}, **named)


def imports(api: Api) -> None:
    """It encrypts with OpenSSL's HPKE, and with the AEAD that Privy's SDK does not use."""
    answer = api.call("InitImport", SERVER, {"chain_type": "ethereum", "entropy_type": "private-key", "encryption_type": "HPKE"})
    recipient = ec.EllipticCurvePublicKey.from_encoded_point(ec.SECP256R1(), base64.b64decode(answer["encryption_public_key"]))

    def encrypted() -> dict[str, Any]:
        account = Account.create()
        sealed = hpke.Suite(hpke.KEM.P256, hpke.KDF.HKDF_SHA256, hpke.AEAD.AES_256_GCM).encrypt(bytes(account.key), recipient, info=b"tour")
        point, ciphertext, label = (base64.b64encode(part).decode() for part in (sealed[:65], sealed[65:], b"tour"))
        config = {"aead_algorithm": "AES_GCM256", "info": label}
        return {"address": account.address, "encapsulated_key": point, "ciphertext": ciphertext, "hpke_config": config}

    assert api.call("SubmitImport", SERVER, {"wallet": encrypted()})["imported_at"]
    row = {"linked_accounts": [{"type": "custom_auth", "custom_user_id": uuid.uuid4().hex}], "wallet": encrypted()}
    results = api.call("ImportUsers", SERVER, {"rows": [row, row]})["results"]
    assert [result["status"] for result in results] == ["imported", "refused"]


def support(api: Api) -> None:
    def new_user() -> dict[str, Any]:
        accounts = [{"type": "email", "address": f"{uuid.uuid4().hex}@example.com"}]
        body = {"linked_accounts": accounts, "wallets": [{"chain_type": "ethereum"}]}
        return requests.post(f"{URL}/server/v1/users", json=body, auth=SERVER).json()

    user, leaving = at(new_user()), at(new_user())
    assert api.call("FreezeUser", SERVER, {"reason": "A lost phone"}, **user)["freeze"]
    api.call("ChangeUserEmail", SERVER, {"email": f"{uuid.uuid4().hex}@example.com"}, **user)
    for operation in ("GetUserStatus", "GetUserBalances", "ListUserDevices", "ListUserApprovals", "UnfreezeUser", "CancelUserEmailChange"):
        api.call(operation, SERVER, **user)
    api.call("EraseUser", SERVER, {"abandon_funds": False}, **leaving)
    api.call("DeleteUser", SERVER, path_parameters={"user_id": leaving["path_parameters"]["id"]})
    assert api.call("CancelUserErasure", SERVER, **leaving)["erasure"]["state"] == "cancelled"
    assert api.call("ListSupportActions", SERVER, query={"user_id": user["path_parameters"]["id"], "limit": 1})["next_cursor"]


def remote_signer(api: Api) -> None:
    local = {"path_parameters": {"network": "local"}}
    sign = {"jsonrpc": "2.0", "id": 1, "method": "personal_sign", "params": ["0x68", new_wallet(api)["address"]]}
    assert api.call("JsonRpc", SERVER, sign, **local)["result"]
    read = {"jsonrpc": "2.0", "id": 2, "method": "eth_getBalance", "params": [FRIEND, "latest"]}
    assert api.call("JsonRpc", SERVER, read, **local)["result"]
    api.call("JsonRpc", SERVER, [sign, read], **local)


def adjust(case: schemathesis.Case) -> None:
    """Has the last word on each generated request."""
    if isinstance(case.body, dict) and "url" in case.body:
        case.body = case.body | {"url": RECEIVER.url}
    # Schemathesis reuses the ids in replies, and must not revoke or rotate the key that it calls with.
    if case.method == "POST" and (case.path_parameters or {}).get("id") in own_key_ids:
        case.path_parameters = {"id": str(uuid.UUID(int=0))}
    # With the sample's own key, every payment that differs from it would be refused as a conflict.
    if case.headers and len(str(case.headers.get("Idempotency-Key"))) == len(uuid.uuid4().hex):
        case.headers = dict(case.headers) | {"Idempotency-Key": hashlib.sha256(repr(case.body).encode()).hexdigest()}


PARTS = [wallets, imports, owners, payments, facilitator, deposits, protection, users, support, keys, webhooks, reports, remote_signer]
