"""web3.py as a backend would use it. It pays PAYEE 7 wei in all, and prints the address of the contract that it deploys."""

from os import environ

from eth_account import Account
from eth_account.messages import encode_defunct, encode_typed_data
from web3 import HTTPProvider, Web3

WALLET = environ["WALLET"]
PAYEE = environ["PAYEE"]
NOTE = {
    "types": {
        "EIP712Domain": [{"name": "name", "type": "string"}, {"name": "chainId", "type": "uint256"}],
        "Note": [{"name": "text", "type": "string"}],
    },
    "primaryType": "Note",
    "domain": {"name": "Example", "chainId": 31337},
    "message": {"text": "hello"},
}

w3 = Web3(
    HTTPProvider(
        environ["RPC_URL"] + "?signed_transaction=object",
        request_kwargs={"auth": (environ["PROJECT"], environ["SERVER_KEY"])},
    )
)


def succeeded(transaction_hash):
    receipt = w3.eth.wait_for_transaction_receipt(transaction_hash, timeout=60)
    assert (receipt["status"], receipt["from"]) == (1, WALLET), receipt
    return receipt


assert w3.is_connected()
assert Account.recover_message(encode_defunct(text="hello"), signature=w3.eth.sign(WALLET, text="hello")) == WALLET
signature = w3.eth.sign_typed_data(WALLET, NOTE)
assert Account.recover_message(encode_typed_data(full_message=NOTE), signature=signature) == WALLET

succeeded(w3.eth.send_transaction({"from": WALLET, "to": PAYEE, "value": 3}))

signed = w3.eth.sign_transaction({"from": WALLET, "to": PAYEE, "value": 4})
assert succeeded(w3.eth.send_raw_transaction(signed["raw"]))["transactionHash"] == signed["tx"]["hash"]

contract = w3.eth.contract(abi=[], bytecode=environ["INIT_CODE"])
print("Deployed", succeeded(contract.constructor().transact({"from": WALLET}))["contractAddress"])
