"""A successful call of each of trustlist-service's operations. The project has no timelock."""

from api import Api
from stack import PROJECT, App, Owner

APP, ADMIN = App(), Owner(f"{PROJECT}-admin-token")
WALLET, DAPP, SPARE = ("0x" + digits * 20 for digits in ("11", "22", "33"))
RULES = {
    "filter": [{"method": "pay(uint256)", "where": [{"arg": 0, "atMost": "$limit"}]}, {"method": "none"}],
    "params": {"limit": 100},
}


def registry(api: Api) -> None:
    api.call("ListNetworks", APP)
    # On a network of their own, as generated requests will lengthen its timelock and hand over its list.
    aside = {"network": "sepolia"}
    created = api.call("CreateList", ADMIN, {"id": 1, "name": "Games", "owner": "Studio"}, path_parameters=aside)
    owner = Owner(created["token"])
    owner.token = api.call("ChangeOwner", owner, {"owner": "Guild"}, path_parameters=aside | {"list": 1})["token"]
    api.call("RequestTimelock", ADMIN, {"seconds": 60}, path_parameters=aside)
    api.call("GetRegistry", APP, path_parameters=aside)
    api.call("ConfirmTimelock", APP, path_parameters=aside)
    api.call("AddContract", owner, {"address": DAPP}, path_parameters=aside | {"list": 1})
    api.call("RemoveContract", owner, path_parameters=aside | {"list": 1})


def entries(api: Api) -> None:
    first = {"network": "local", "list": 0}
    entry = first | {"dapp": DAPP}
    api.call("AddEntry", ADMIN, {"dapp": DAPP, "label": "Shop", "filter": "none"}, path_parameters=first)
    api.call("RequestUpdate", ADMIN, {"filter": "WethFilter"}, path_parameters=entry)
    api.call("CancelUpdate", ADMIN, path_parameters=entry)
    api.call("RequestUpdate", ADMIN, RULES, path_parameters=entry)
    api.call("ConfirmUpdate", APP, path_parameters=entry)
    api.call("GetEntry", APP, path_parameters=entry)
    file = {"network": "local", "entries": [{"dapps": [DAPP, SPARE], "label": "Shops"} | RULES]}
    api.call("ImportList", ADMIN, file, path_parameters=first, query={"dryRun": "false"})
    api.call("ExportList", APP, path_parameters=first, query={"format": "json"})
    api.call("ExportList", APP, path_parameters=first)
    api.call("ListEntries", APP, path_parameters=first, query={"limit": 1})
    api.call("GetList", APP, path_parameters=first)
    api.call("RemoveEntry", ADMIN, path_parameters=first | {"dapp": SPARE})


def verdicts(api: Api) -> None:
    call = {"wallet": WALLET, "spender": DAPP, "to": DAPP, "value": "1", "data": "0x"}
    api.call("ListFilters", APP)
    assert api.call("TestFilter", APP, RULES | call)["valid"]
    assert api.call("Lookup", APP, call | {"network": "local"})["authorised"]
    calls = [{"to": DAPP, "value": "1"}, {"to": SPARE, "data": "0x12345678"}]
    api.call("Evaluate", APP, {"network": "local", "wallet": WALLET, "calls": calls})
    calls = [{"contractAddress": DAPP, "entrypoint": "transfer", "calldata": [SPARE, "1", "0"]}]
    api.call("Evaluate", APP, {"network": "starknet", "wallet": WALLET, "calls": calls})


PARTS = [registry, entries, verdicts]
