# An archive of loaded classes shortens the start of a command. It is made once for each installation, by solving two
# small patches, and kept in the user's cache. Without it, or with a damaged one, Java simply starts more slowly.
cache=${XDG_CACHE_HOME:-${HOME:-/dev/null}/.cache}/patchbench

# The workbench writes an archive of its own when it first closes.
share_workbench_classes() {
    if mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]]; then
        java+=(-XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=$cache/workbench" -XX:+VerifySharedSpaces -Xlog:disable)
    fi
}

# write_archive FILE: Java 25 can also keep the classes linked, in its ahead-of-time cache. The profiles that it could
# keep there only make it compile more, so the quick compiler alone runs.
write_archive() {
    local training=("${java[@]}" -XX:TieredStopAtLevel=1 "-Djava.security.properties=$here/lib/training.security")
    local command=(org.patchbench.cli.Training "$here/lib/training.patchbench")
    if ((java_version >= 25)); then
        training+=(-XX:+UnlockDiagnosticVMOptions -XX:-AOTRecordTraining "-XX:AOTConfiguration=$1.classes")
        "${training[@]}" -XX:AOTMode=record "${command[@]}" && "${training[@]}" -XX:AOTMode=create "-XX:AOTCache=$1"
    else
        "${training[@]}" "-XX:ArchiveClassesAtExit=$1" "${command[@]}"
    fi
}

# share_classes CLASS_PATH: adds the archive to the command in the array "java".
share_classes() {
    local key archive
    key=$(cksum <<<"$JAVA_HOME $1 $(<"$JAVA_HOME/release")") || return 0
    archive=$cache/${key%% *}.jsa
    if [[ ! -e $archive ]] && mkdir -p "$cache" 2>/dev/null && [[ -w $cache ]]; then
        ls -t "$cache"/*.jsa /dev/null | grep '\.jsa$' | tail -n +3 | while read -r old; do rm -f "$old"; done
        write_archive "$archive.$$" </dev/null &>/dev/null && mv -f "$archive.$$" "$archive" 2>/dev/null ||
            touch "$archive" 2>/dev/null || true
        rm -f "$archive.$$" "$archive.$$.classes"
    fi
    if [[ -s $archive ]]; then
        java+=("-XX:SharedArchiveFile=$archive" -XX:+VerifySharedSpaces -Xlog:disable)
    fi
}
