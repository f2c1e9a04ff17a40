#!/bin/sh
# WeasyPrint needs Pango and HarfBuzz's subsetter, which pip cannot install.
# Usage: ensure-pango.sh PYTHON
set -u
python=$1

present() {
    "$python" -c 'import sys; from weasyprint.text import ffi; sys.exit(not ffi.harfbuzz_subset)' \
        >/dev/null 2>&1
}

present && exit 0

as_root=""
[ "$(id -u)" -ne 0 ] && as_root="sudo "
if command -v apt-get >/dev/null; then
    install="${as_root}apt-get update && ${as_root}apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
elif command -v dnf >/dev/null; then
    install="${as_root}dnf install -y pango harfbuzz"
elif command -v pacman >/dev/null; then
    install="${as_root}pacman -S --needed --noconfirm pango harfbuzz"
elif command -v apk >/dev/null; then
    install="${as_root}apk add pango harfbuzz-subset"
elif command -v brew >/dev/null; then
    install="brew install pango harfbuzz"
else
    echo "Pango is missing. Install it with your package manager, or with:" >&2
    echo "    conda install -c conda-forge pango harfbuzz" >&2
    exit 1
fi

echo "Installing Pango: $install"
sh -c "$install" && present && exit 0
echo "Pango is still missing. Run this, then make again:" >&2
echo "    $install" >&2
exit 1
