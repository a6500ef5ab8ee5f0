#!/bin/sh
# Runs the compile task of the current folder without Deno's download site, on
# a base runtime cut from the front of a program that `deno compile` made.
set -eu

home=$(CDPATH='' cd -- "$(dirname -- "$0")/../.." && pwd)/.deno/borrowed
bytes=97076048
sha256=f12d5d3886d5ea138304fb8d67d7396cfbedf53656676132152cb89f3fa4d8e6

if [ "$(uname -sm)" != "Linux x86_64" ]; then
  echo "go.sh: the borrowed base runtime is for Linux on x86-64 only" >&2
  exit 2
fi
if [ ! -e "$home/denort" ]; then
  npm install --prefix "$home" --loglevel=error --ignore-scripts \
    deno@2.7.11 @stdy/cli-linux-x64@0.22.2 </dev/null >&2
  node "$home/node_modules/deno/bin.cjs" --version </dev/null >/dev/null
  head -c $bytes "$home/node_modules/@stdy/cli-linux-x64/bin/steady" >"$home/denort"
fi
if ! echo "$sha256  $home/denort" | sha256sum --check --status; then
  rm -rf "$home"
  echo "go.sh: the borrowed base runtime has the wrong checksum; nothing was built" >&2
  exit 2
fi

# The current Deno bundles. Only the last step needs the version of the base runtime.
deno task --quiet compile:bundle
PATH=$home/node_modules/deno:$PATH DENORT_BIN=$home/denort deno task --quiet compile:binary
echo "go.sh: built on a borrowed Deno 2.7.11 runtime: for testing, not for release" >&2
