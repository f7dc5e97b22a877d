# The hooks call the project's own scripts, so they use the same versions as CI.
repos:
  - repo: local
    hooks:
      - id: lint
        name: ruff, mypy and import-linter
        entry: scripts/lint
        language: system
        pass_filenames: false
        files: \.(py|toml)$
      - id: quick-tests
        name: quick tests
        entry: scripts/test --quick
        language: system
        pass_filenames: false
        always_run: true
        stages: [pre-push]
default_install_hook_types: [pre-commit, pre-push]
default_stages: [pre-commit]
