#!/bin/sh
# Installs Graphostatik for the current user, or with --uninstall removes it.
# Documents, preferences and spare copies are left alone either way.
set -eu

here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd -P)
program=$HOME/.local/lib/graphostatik
link=$HOME/.local/bin/graphostatik
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=$data/applications/graphostatik.desktop
mime=$data/mime/packages/graphostatik.xml
svg=$data/icons/hicolor/scalable/apps/graphostatik.svg
png=$data/icons/hicolor/48x48/apps/graphostatik.png

link_is_ours() {
  [ "$(readlink "$link")" = "$program/graphostatik" ]
}

copy_program() {
  mkdir -p "$(dirname "$program")"
  # Beside the old one first, so that a full disk leaves that one working.
  rm -rf "$program.new"
  cp -RP "$here" "$program.new" || { rm -rf "$program.new"; exit 1; }
  rm -rf "$program"
  mv "$program.new" "$program"
}

link_command() {
  mkdir -p "$(dirname "$link")"
  if [ ! -e "$link" ] && [ ! -L "$link" ]; then
    ln -s "$program/graphostatik" "$link"
  elif ! link_is_ours; then
    printf '%s is another installation, and is kept.\n' "$link"
  fi
}

write_entry() {
  # In full, since a desktop's PATH may lack ~/.local/bin; escaped as an argument, then as a string.
  quoted=$(printf '%s' "$program/graphostatik" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')
  # xdg-open cannot read quotes, so they are set only where they are needed.
  case $quoted in *[!A-Za-z0-9/._-]*) quoted=\"$quoted\" ;; esac
  mkdir -p "$(dirname "$entry")"
  grep -v '^Exec=' "$program/desktop/graphostatik.desktop" >"$entry"
  printf 'Exec=%s %%F\n' "$quoted" >>"$entry"
}

refresh() {
  if [ ! -d "$2" ]; then
    return 0
  elif command -v "$1" >/dev/null; then
    "$1" "$2"
  else
    echo "$1 is missing, so a double click on a .gstat file may not follow this change." >&2
  fi
}

tell_desktop() {
  refresh update-mime-database "$data/mime"
  refresh update-desktop-database "$data/applications"
  # Icon caches go by the time of this folder.
  touch -c "$data/icons/hicolor"
}

case $* in
  '')
    if [ ! -f "$here/graphostatik" ] || [ ! -d "$here/_internal" ]; then
      echo "Run the install.sh that lies beside the built program." >&2
      exit 2
    fi
    copy_program
    cd "$program" # The old folder may have been the current one.
    link_command
    write_entry
    install -D -m 644 "$program/desktop/graphostatik.xml" "$mime"
    install -D -m 644 "$program/desktop/graphostatik.svg" "$svg"
    install -D -m 644 "$program/desktop/graphostatik.png" "$png"
    tell_desktop
    printf 'Graphostatik is installed. To remove it: %s/install.sh --uninstall\n' "$program"
    ;;
  --uninstall)
    if link_is_ours; then rm "$link"; fi
    rm -f "$entry" "$mime" "$svg" "$png"
    rm -rf "$program"
    tell_desktop
    echo "Graphostatik is removed."
    ;;
  *)
    echo "usage: install.sh [--uninstall]" >&2
    exit 2
    ;;
esac
