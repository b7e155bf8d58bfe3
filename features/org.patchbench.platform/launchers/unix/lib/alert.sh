# alert TEXT: shows it in a window, for a user who has started Patchbench without a terminal.
alert() {
    if [[ $OSTYPE == darwin* ]]; then
        osascript -e 'on run texts' -e 'display alert "Patchbench" message (item 1 of texts) as critical' -e 'end run' "$1"
    elif command -v zenity; then
        zenity --error --title=Patchbench --no-markup --no-wrap "--text=$1"
    elif command -v kdialog; then
        kdialog --title Patchbench --error "$1"
    else
        xmessage -center -title Patchbench "$1"
    fi >/dev/null
}
