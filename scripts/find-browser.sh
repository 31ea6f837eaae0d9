#!/bin/sh
# Prints where chromium, firefox or another program of the browser tests is, or fails.
# The set-up and the tests both ask here, so they cannot disagree.
case $1 in
  chromium)
    chosen=${CHROMIUM:-}
    set -- chromium chromium-browser google-chrome google-chrome-stable \
      'Google Chrome.app/Contents/MacOS/Google Chrome' Chromium.app/Contents/MacOS/Chromium
    ;;
  firefox)
    chosen=${FIREFOX:-}
    set -- firefox-esr firefox Firefox.app/Contents/MacOS/firefox
    ;;
  *) chosen='' ;;
esac
[ -z "$chosen" ] || { echo "$chosen" && exit; }

for name; do
  for file in "$(command -v "$name")" "/Applications/$name" "$HOME/Applications/$name"; do
    [ -x "$file" ] || continue
    # A snap has a /tmp of its own, so it cannot see the tests' files. Ubuntu's launchers in
    # /usr/bin are scripts that name the snap, and are there even if it is not.
    { echo "$file" && head -c 1000 "$file"; } | grep -aq /snap/bin/ || { echo "$file" && exit; }
  done
done
exit 1
