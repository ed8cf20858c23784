"""One service's OpenAPI file, and the requests that are known to work."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import requests
import schemathesis
import yaml
from schemathesis.specs.openapi import checks

import stack

Caller = requests.auth.AuthBase
ROOT = Path(__file__).parents[4]
CHECKS = [
    schemathesis.checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
]


@dataclass(frozen=True)
class Sample:
    """A request to vary. `parts` has a case's body, path_parameters, query and headers."""

    caller: Caller
    parts: dict[str, dict[str, Any]]


def closed(node: Any) -> Any:
    """The files let clients expect new fields. Here a field that they leave out must fail."""
    if isinstance(node, list):
        return [closed(item) for item in node]
    if not isinstance(node, dict):
        return node
    extra = {"additionalProperties": False} if node.get("type") == "object" and "properties" in node else {}
    return extra | {key: closed(value) for key, value in node.items()}


class Api:
    def __init__(self, service: str) -> None:
        module, name = ("auth", "server-openapi") if service == "server" else (service, "openapi")
        file = ROOT / f"{module}-service/src/main/resources/META-INF/{name}.yaml"
        self.description = closed(yaml.safe_load(file.read_text(encoding="utf-8")))
        self.samples: dict[str, list[Sample]] = defaultdict(list)
        self._schema = schemathesis.openapi.from_dict(self.description)

    def operations(self) -> set[str]:
        paths = self.description["paths"].values()
        return {item[method]["operationId"] for item in paths for method in item if method != "parameters"}

    def call(self, operation: str, caller: Caller, body: Any = None, **parts: dict[str, Any]) -> Any:
        """Makes a request that must succeed and fit its schema, and keeps it as a sample."""
        parts |= {} if body is None else {"body": body}
        response = self.attempt(operation, caller, **parts)
        assert response.status_code < 400, f"{operation} answered {response.text}"
        self.samples[operation].append(Sample(caller, parts))
        return response.json() if response.content.startswith(b"{") else None

    def refused(self, operation: str, caller: Caller, body: Any = None, **parts: dict[str, Any]) -> None:
        """The same for a request that is well formed, and can get no further on this stack."""
        parts |= {} if body is None else {"body": body}
        assert self.attempt(operation, caller, **parts).status_code >= 400, f"{operation} can be called after all"
        self.samples[operation].append(Sample(caller, parts))

    def forget(self, caller: Caller) -> None:
        """Drops the samples of a caller who has lost access."""
        for samples in self.samples.values():
            samples[:] = [sample for sample in samples if sample.caller is not caller]

    def attempt(self, operation: str, caller: Caller, **parts: dict[str, Any]) -> schemathesis.Response:
        found = self._schema.find_operation_by_id(operation)
        media_type = found.get_request_payload_content_types()[0] if "body" in parts else None
        case = found.Case(media_type=media_type, **parts)
        response = case.call(base_url=stack.URL, auth=caller)
        case.validate_response(response, checks=CHECKS)
        return response
