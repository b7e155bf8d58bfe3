# An archive of loaded classes shortens the start of a command. It is made once for each installation, by analysing
# the example, and kept in the user's cache. Without it, or with a damaged one, Java simply starts more slowly.
cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/patchbench

# The workbench writes an archive of its own when it first closes.
share_workbench_classes() {
    if mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]]; then
        java+=(-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=$cache/workbench" -XX:+VerifySharedSpaces -Xlog:disable)
    fi
}

# share_classes CLASS_PATH: adds the archive to the command in the array "java".
share_classes() {
    local key archive
    key=$(cksum - "$JAVA_HOME/release" <<<"$JAVA_HOME $1" | cksum) || return 0
    archive=$cache/${key%% *}.jsa
    if [[ ! -e $archive ]] && mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]]; then
        ls -t "$cache"/*.jsa /dev/null | grep '\.jsa$' | tail -n +3 | while read -r old; do rm -f "$old"; done
        "${java[@]}" "-XX:ArchiveClassesAtExit=$archive.$$" org.patchbench.cli.Main </dev/null &>/dev/null &&
            mv -f "$archive.$$" "$archive" 2>/dev/null || { rm -f "$archive.$$" && touch "$archive"; } 2>/dev/null || true
    fi
    if [[ -s $archive ]]; then
        java+=("-XX:SharedArchiveFile=$archive" -XX:+VerifySharedSpaces -Xlog:disable)
    fi
}
