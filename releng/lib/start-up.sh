# Times the installed product from its start: a command to its end, and the workbench to its first result.
STARTS=5

milliseconds() {
    echo $(($(date +%s%N) / 1000000))
}

# time_starts FOLDER: the folder holds a copy of the product with releng/host/probe, which tells when results are shown.
time_starts() {
    local example=$1/example.patchbench start run answer
    export HOME=$1 XDG_CACHE_HOME=$1/.cache
    for ((run = 1; run <= STARTS; run++)); do
        start=$(milliseconds)
        "$1/product/patchbench" analyze "$example" >/dev/null
        echo "analyze, run $run: $(($(milliseconds) - start)) ms"
    done
    for ((run = 1; run <= STARTS; run++)); do
        start=$(milliseconds)
        coproc workbench { exec "$1/product/patchbench" "$example" 2>/dev/null; }
        local pid=$workbench_PID requests=${workbench[1]}
        echo results >&"$requests"
        while read -r answer <&"${workbench[0]}" && [[ $answer != probe:* ]]; do :; done
        echo "workbench, run $run: $(($(milliseconds) - start)) ms, $(awk '/VmHWM/ { print int($2 / 1000) }' "/proc/$pid/status") MB"
        exec {requests}>&-
        wait "$pid"
    done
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
    with_screen bash -c '. "$0" && time_starts "$1"' "${BASH_SOURCE[0]}" "$folder"
}
