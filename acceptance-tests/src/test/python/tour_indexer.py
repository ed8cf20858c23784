"""A successful call of each of indexer-service's operations."""

import os

from api import Api
from stack import App, info

APP = App()
# The indexer has seen this account get the local chain's test token.
HOLDER = os.environ["KEYSTEAD_HOLDER"]


def balances(api: Api) -> None:
    local = {"path_parameters": {"network": "local"}}
    account, options = {"accountAddress": HOLDER}, {"includeMetadata": True, "page": {"pageSize": 1}}
    api.call("GetNativeTokenBalance", APP, account, **local)
    token = {"contractAddress": info()["evm"]["token"]}
    assert api.call("GetTokenBalances", APP, account | token | options, **local)["balances"]
    assert api.call("GetTransactionHistory", APP, {"filter": account | token} | options, **local)["transactions"]
    assert api.call("GetTokenImage", APP, token | {"tokenID": "1"}, **local) == {"state": "none"}
    trusted = {"metadataOptions": {"verifiedOnly": True, "excludeSpam": True, "includeContracts": []}}
    assert api.call("GetTokenBalances", APP, account | trusted, **local)["balances"]
    history = api.call("GetTransactionHistory", APP, {"filter": account, "includeNative": True} | trusted, **local)
    assert history["transactions"]
    assert history["coverage"]["nativeTransfers"]["source"]


def mcp(api: Api) -> None:
    hello = {"protocolVersion": "2025-11-25", "capabilities": {}, "clientInfo": {"name": "tour", "version": "1"}}
    api.call("Mcp", APP, {"jsonrpc": "2.0", "id": 0, "method": "initialize", "params": hello})
    api.call("Mcp", APP, {"jsonrpc": "2.0", "method": "notifications/initialized"})
    api.call("Mcp", APP, {"jsonrpc": "2.0", "id": 1, "method": "logging/setLevel", "params": {"level": "info"}})
    params = {"name": "list_balances", "arguments": {"address": HOLDER}}
    reply = api.call("Mcp", APP, {"jsonrpc": "2.0", "id": 2, "method": "tools/call", "params": params})
    assert not reply["result"]["isError"]


PARTS = [balances, mcp]
