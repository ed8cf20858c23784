# Runs each service's check mode as a Job, with the production overlay's settings. See docs/operations/doctor.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ../overlays/production
patches:
  # The pods keep their labels, for the network policies, and their readiness probe, so that no Service sends them a request.
  - target: {kind: Deployment}
    options: {allowKindChange: true}
    patch: |
      - {op: replace, path: /apiVersion, value: batch/v1}
      - {op: replace, path: /kind, value: Job}
      - {op: remove, path: /spec/selector}
      - {op: remove, path: /spec/strategy}
      - {op: add, path: /spec/backoffLimit, value: 0}
      - {op: add, path: /spec/ttlSecondsAfterFinished, value: 600}
      - {op: add, path: /spec/template/spec/restartPolicy, value: Never}
      - {op: remove, path: /spec/template/spec/topologySpreadConstraints}
      - {op: add, path: /spec/template/spec/containers/0/args, value: [doctor]}
      - {op: remove, path: /spec/template/spec/containers/0/startupProbe}
      - {op: remove, path: /spec/template/spec/containers/0/livenessProbe}
  # What is left is what the pods need: their ConfigMaps, service accounts and network policies.
  - target: {kind: "Ingress|Service|HorizontalPodAutoscaler|PodDisruptionBudget|Namespace"}
    patch: |
      {$patch: delete, apiVersion: v1, kind: Any, metadata: {name: any}}
