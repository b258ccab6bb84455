- id: manifest-lint-changes
  name: manifest-lint
  description: Fails on the findings that a commit adds, wherever they are. Builds itself on first use, with a JDK and Maven.
  entry: bin/manifest-lint-changes
  language: script
  # It asks git what changed, since pre-commit passes no deleted file.
  pass_filenames: false
  always_run: true
  # Otherwise it would run again at each stage of a commit. pre-commit before 3.2 knows only these older names.
  stages: [commit, merge-commit, push, manual]
  verbose: true

- id: manifest-lint
  name: manifest-lint
  description: Lints component and packaging manifests. Builds itself on first use, with a JDK and Maven.
  entry: bin/manifest-lint check
  language: script
  files: &manifests (\.(cml|test-cml|cmx|fini|dist_manifest|manifest)|(^|/)(meta/(sandbox|runtime)|\.manifest\.json|zzup\.yaml|(component_manager_policy|[^/]*component_id_index)[^/]*\.json5|component_manager/configs/bootfs_config\.json5)|^manifest-lint\.json5)$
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

- id: manifest-lint-format
  name: manifest-lint format
  description: Formats CML and CMX manifests as cmc does. Builds itself on first use, with a JDK and Maven.
  entry: bin/manifest-lint format
  language: script
  files: \.(cml|test-cml|cmx)$
  require_serial: true
