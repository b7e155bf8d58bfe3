# Times the installed product from its start: a command to its end, and the workbench to its first result.
# The first start of each writes its archive of classes, and is shown apart from the median of the others.
LATER_STARTS=5
COMMAND_LIMIT_MS=1000
WORKBENCH_LIMIT_MS=6000

milliseconds() {
    echo $(($(date +%s%N) / 1000000))
}

# Each of these two prints the milliseconds of one start, and then a remark.
time_command() {
    local start cpu TIMEFORMAT=%U
    start=$(milliseconds)
    cpu=$({ time "$1/product/patchbench" analyze "$1/example.patchbench" >/dev/null; } 2>&1)
    echo "$(($(milliseconds) - start)) ms, with $cpu s of processor time"
}

time_workbench() {
    local start answer
    start=$(milliseconds)
    coproc workbench { exec "$1/product/patchbench" "$1/example.patchbench" 2>/dev/null; }
    local pid=$workbench_PID requests=${workbench[1]}
    echo results >&"$requests"
    while read -r answer <&"${workbench[0]}" && [[ $answer != probe:* ]]; do :; done
    [[ $answer == *Hz* ]] || { echo "The workbench showed no result." >&2 && return 1; }
    echo "$(($(milliseconds) - start)) ms, with" \
        "$(awk -v ticks="$(getconf CLK_TCK)" '{ print $14 / ticks }' "/proc/$pid/stat") s of processor time and" \
        "$(awk '/VmHWM/ { print int($2 / 1000) }' "/proc/$pid/status") MB"
    exec {requests}>&-
    wait "$pid"
}

# judge TITLE LIMIT_MS COMMAND...: sets missed if the median is over the limit.
judge() {
    local first later run median
    first=$("${@:3}")
    later=$(for ((run = 0; run < LATER_STARTS; run++)); do "${@:3}"; done)
    median=$(sort -n <<<"$later" | sed -n "$((LATER_STARTS / 2 + 1))p")
    printf '%s\n  The first ever: %s\n  Usually:        %s\n  The limit:      %s ms\n' "$1" "$first" "$median" "$2"
    ((${median%% *} <= $2)) || missed=1
}

# time_starts FOLDER: the folder holds a copy of the product with releng/host/probe, which tells when results are shown.
time_starts() {
    local missed=0
    export HOME=$1 XDG_CACHE_HOME=$1/.cache
    judge "analyze on a template" "$COMMAND_LIMIT_MS" time_command "$1"
    judge "The workbench, to its first result" "$WORKBENCH_LIMIT_MS" time_workbench "$1"
    return "$missed"
}

benchmark_start_up() {
    build_product_if_needed
    (lock_checkout && build_quietly "the probe" --projects releng/host/probe)
    folder=$(mktemp -d)
    trap 'rm -rf "$folder"' EXIT
    cp -RL "$product" "$folder/product"
    cp "$root/bundles/org.patchbench.model/examples/wifi-2g45-inset.patchbench" "$folder/example.patchbench"
    cp "$root/releng/host/probe/target/probe.jar" "$folder/product/plugins"
    echo org.patchbench.probe,0.1.0.probe,plugins/probe.jar,4,false \
        >>"$folder/product/configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"
    with_screen bash -eO inherit_errexit -c '. "$0" && time_starts "$1"' "${BASH_SOURCE[0]}" "$folder"
}
