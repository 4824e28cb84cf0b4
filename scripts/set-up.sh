#!/bin/sh
# Installs what the tests need, where it is missing. `set-up.sh benchmark` and `set-up.sh windows` add what those need.
set -eu
cd "$(dirname "$0")/.."

[ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --no-audit --no-fund

missing=
need() {
  package=$1
  shift
  "$@" >/dev/null 2>&1 || missing="$missing $package"
}
need perl perl -MTAP::Harness -MFilter::Util::Call -e 1
need libdevel-cover-perl command -v cover
need libtap-harness-archive-perl perl -MTAP::Harness::Archive -e 1
need libtest2-suite-perl perl -MTest2::V0 -e 1
need libmodule-build-perl perl -MModule::Build -e 1
need libmodule-build-tiny-perl perl -MModule::Build::Tiny -e 1
need libdist-zilla-perl command -v dzil
need libtest-pod-perl perl -MTest::Pod -e 1
need libdevel-cover-perl command -v cover
need cpanminus command -v cpanm
need make command -v make
need gcc command -v cc
need libc6-dev test -f /usr/include/assert.h
need libcmocka-dev test -f /usr/include/cmocka.h
need meson command -v meson
need automake command -v automake
need bats command -v bats
need bash command -v bash
need bsdutils command -v script
need busybox command -v busybox
need chromium command -v "${CHROMIUM:-chromium}"
need git command -v git
need jq command -v jq
need procps command -v ps
need 'postgresql postgresql-pgtap' ls /usr/share/postgresql/*/extension/pgtap.control
if [ "${1:-}" = windows ]; then
  need 'wine wine64' test -x /usr/lib/wine/wine64
fi
if [ "${1:-}" = benchmark ]; then
  need libmoose-perl perl -MMoose -e 1
  need time test -x /usr/bin/time
fi
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Install your system's equivalents of these Debian packages:$missing" >&2
  exit 1
fi
as_root=
[ "$(id -u)" = 0 ] || as_root=sudo
echo "Installing:$missing"
$as_root apt-get update -qq
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
