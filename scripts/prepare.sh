#!/bin/sh
# npm runs this before it packs the project or installs it from git, which need dist/. It also
# runs it after a plain install in a checkout, which must work without a compiler.
set -eu
cd "$(dirname "$0")/.."

case ${npm_command:-} in
  pack | publish) ;;
  *) [ "${npm_config_global:-}" = true ] || ! [ "${npm_config_local_prefix:-.}" -ef . ] || exit 0 ;;
esac

# These are meant for the outer npm, whose standard output must also stay its own.
unset npm_config_global npm_config_dry_run npm_config_json
npm run build >&2
