# install_packages PURPOSE PACKAGE...: installs Debian packages if that needs no password, and otherwise names them.
install_packages() {
    local purpose=$1 apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    shift
    ((EUID == 0)) || apt=(sudo -n "${apt[@]}")
    if command -v apt-get >/dev/null && "${apt[@]}" --version &>/dev/null; then
        echo "Installing $* $purpose." >&2
        # One unreachable source fails the update, but need not stop the installation.
        "${apt[@]}" update >&2 </dev/null || true
        "${apt[@]}" install -y --no-install-recommends "$@" >&2 </dev/null && return
    fi
    echo "These packages are needed $purpose: $*" >&2
    echo "On Debian or Ubuntu: sudo apt install $*" >&2
    exit 1
}

# require_programs PURPOSE PROGRAM:PACKAGE...: installs the packages of those that are missing.
require_programs() {
    local purpose=$1 pair missing=()
    shift
    for pair; do
        command -v "${pair%:*}" >/dev/null || missing+=("${pair#*:}")
    done
    ((${#missing[@]} == 0)) || install_packages "$purpose" "${missing[@]}"
}

# Waits for other builds of this checkout. The lock lasts until descriptor 9 is closed.
lock_checkout() {
    [[ -n ${PATCHBENCH_LOCKED:-} ]] && return
    mkdir -p "$state"
    exec 9>"$state/lock"
    if command -v flock >/dev/null; then
        flock 9
    else
        perl -e 'open my $lock, ">&=", 9 or die; flock $lock, 2 or die'
    fi
    export PATCHBENCH_LOCKED=1
}
