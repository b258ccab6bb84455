- id: manifest-lint
  name: manifest-lint
  description: Lints component and packaging manifests. Builds itself on first use, with a JDK and Maven.
  entry: bin/manifest-lint check
  language: script
  files: &manifests (\.(cml|test-cml|cmx|fini|dist_manifest|manifest)|(^|/)(meta/(sandbox|runtime)|\.manifest\.json|zzup\.yaml))$
  # The linter uses every core itself, and reports a mistake in a shared file once.
  require_serial: true
  # Otherwise pre-commit hides warnings.
  verbose: true

- id: manifest-lint-system
  name: manifest-lint
  description: Lints component and packaging manifests with the manifest-lint that is on the PATH.
  entry: manifest-lint check
  language: system
  files: *manifests
  require_serial: true
  verbose: true
