# Shared by the scripts in this folder.
step() { printf '\n== %s (%d s in)\n' "$1" $(($(date +%s) - STARTED_AT)); }
