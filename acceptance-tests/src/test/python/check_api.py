"""Checks a service against its OpenAPI file. Usage: check_api.py SERVICE|server [ARGUMENTS OF schemathesis run]

Requests that are made from a schema alone name no real wallet, and would all be refused at the door. So a tour first makes
each operation succeed. Most generated requests are then that sample, with one field as schemathesis made it.
"""

import importlib
import json
import random
import re
import sys
from collections import Counter, defaultdict
from typing import Any

import schemathesis
from schemathesis.cli import schemathesis as command

import stack
from api import CHECKS, ROOT, Api

STOPPED_AT_THE_DOOR = {"AUTH_REQUIRED", "AUTH_FAILED", "SESSION_EXPIRED", "NONCE_REJECTED", "RATE_LIMITED"}
PLACES = {"body": "body", "path": "path_parameters", "query": "query", "header": "headers"}

service, *arguments = sys.argv[1:]
api = Api(service)
tour = importlib.import_module(f"tour_{service}")
outcomes: dict[str, Counter[str]] = defaultdict(Counter)


def name_of(case: schemathesis.Case) -> str:
    return case.operation.definition.raw["operationId"]


def graft(sample: Any, generated: Any, path: list[str]) -> Any:
    """The sample, except that what lies at the path is as it was generated, or is missing if it was."""
    if not (path and isinstance(sample, dict) and isinstance(generated, dict)):
        return generated
    field, *rest = path
    grafted = {field: graft(sample.get(field), generated[field], rest)} if field in generated else {}
    return {name: value for name, value in sample.items() if name != field} | grafted


def field_under_test(case: schemathesis.Case) -> list[str] | None:
    """Where schemathesis put a boundary or a fault, if it did."""
    data = case.meta.phase.data
    if data.parameter_location not in PLACES:
        return None
    place = PLACES[data.parameter_location]
    if place != "body":
        return [place, data.parameter] if data.parameter else [place]
    if data.mutations:
        return [place, *map(str, data.mutations[0].path)]
    return [place, *re.findall(r"/properties/(\w+)", data.location)] if data.location else None


def ground(context: schemathesis.HookContext, case: schemathesis.Case, kwargs: dict[str, Any]) -> None:
    """Chooses by the case's own content, so that a failure repeats when schemathesis tries it again."""
    generated = {place: getattr(case, place) for place in PLACES.values()}
    chance = random.Random(repr(generated))
    sample = chance.choice(api.samples[name_of(case)])
    kwargs["auth"] = sample.caller
    fields = [[place, name] for place, value in generated.items() if isinstance(value, dict) for name in value]
    path = field_under_test(case) or chance.choice(fields or [["body"]])
    # A generated expiry header that is not under test would have most server requests refused before their body counts.
    cleared = {"headers": {}} if service == "server" else {}
    for place, value in (cleared | graft(sample.parts, generated, path)).items():
        setattr(case, place, value)
    if hasattr(tour, "adjust"):
        tour.adjust(case)


def count(context: schemathesis.HookContext, case: schemathesis.Case, response: schemathesis.Response) -> None:
    reply = response.json() if response.content.startswith(b"{") else {}
    outcomes[name_of(case)]["success" if response.status_code < 400 else reply.get("reason", "refused")] += 1
    if name_of(case) == "ChangeOwner" and response.status_code == 200:
        api.samples["ChangeOwner"][0].caller.token = reply["token"]


def main() -> None:
    stack.require_local()
    for part in tour.PARTS:
        part(api)
    untried = api.operations() - api.samples.keys()
    assert not untried, f"The tour leaves out {untried}"

    schemathesis.hook("before_call")(ground)
    schemathesis.hook("after_call")(count)
    file = ROOT / f"acceptance-tests/target/openapi-{service}.json"
    file.write_text(json.dumps(api.description))
    checks = ",".join(check.__name__ for check in CHECKS)
    settings = ["--config-file", str(ROOT / "acceptance-tests/src/test/python/schemathesis.toml")]
    try:
        command([*settings, "run", str(file), "--url", stack.URL, "--checks", checks, *arguments])
    except SystemExit as end:
        print(*(f"{name}: {dict(seen)}" for name, seen in sorted(outcomes.items())), sep="\n")
        if end.code:
            raise
    for name in api.operations():
        stopped = sum(outcomes[name][reason] for reason in STOPPED_AT_THE_DOOR)
        assert stopped < 0.8 * outcomes[name].total(), f"{name} was hardly reached: {outcomes[name]}"
    total = sum(outcomes.values(), Counter())
    print(f"Checked {service}: {len(outcomes)} operations, {total.total()} requests, {total['success']} succeeded")


main()
