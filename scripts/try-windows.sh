#!/bin/bash
# Builds the sample's site and Word file, and imports by wildcard, under Node for Windows in Wine. Not part of CI.
# Needs Debian's wine and wine64, a built dist, and either micromamba or the path of a node.exe in NODE_EXE.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml='
trap 'wineserver --kill || true; rm -rf "$work"' EXIT

if [ -z "${NODE_EXE:-}" ]; then
  CONDA_OVERRIDE_WIN=10 micromamba create --quiet --yes --prefix "$work/node" --platform win-64 \
    --override-channels --channel conda-forge 'nodejs>=20.19,<23'
  NODE_EXE=$work/node/node.exe
fi
wine winecfg -v win10 >"$work/wine.txt" 2>&1

# Under Wine, Node can write to a file but not to a pipe or a terminal.
windows() {
  local status=0
  wine "$NODE_EXE" "$@" </dev/null >"$work/out.txt" 2>"$work/err.txt" || status=$?
  cat "$work/out.txt" "$work/err.txt"
  return $status
}
pinakes() { windows "Z:$root/dist/cli/main.js" "$@"; }

cd "$work"
cp -r "$root/content" 'ბიბლიოგრაფია и указатель'
windows --print 'process.platform + " " + process.version'

# The second build replaces the first, and must equal a build on this system that has no browser either.
pinakes build 'ბიბლიოგრაფია и указатель' --no-pdf --docx --style gost-2003
pinakes build 'ბიბლიოგრაფია и указатель' --no-pdf --docx
PINAKES_BROWSER=$work/none node "$root/dist/cli/main.js" build 'ბიბლიოგრაფია и указатель' --no-pdf --docx --out native
diff --recursive --brief native _site

# While a program holds the Word file (libuv's UV_FS_O_EXLOCK), a build must fail and change nothing.
windows --eval "
  fs.openSync('_site/bibliography.docx', 0x10000000);
  import(url.pathToFileURL('Z:$root/dist/index.js'))
    .then(({ build }) => build({ content: process.argv[1], pdf: false, docx: true, style: 'gost-2003' }))
    .then(() => process.exit(1), ({ message }) => console.log(message));
" 'ბიბლიოგრაფია и указатель'
diff --recursive --brief native _site

cp "$root/test/fixtures/formats/three.bib" "$root/content/04-libraries/callimachus.bib" .
pinakes import '*.bib' --to imported
node "$root/dist/cli/main.js" import ./*.bib --to imported-native
diff --recursive --brief --exclude '.*' imported-native imported

echo 'Windows gave the same site, Word file and entries.'
