# Finds Java without starting it, since that would double the time of a short command.

# True if folder $1 holds Java 21 or later with the program bin/$2. Sets java_version to its major version.
is_recent_java() {
    local line
    [[ -x $1/bin/$2 && -r $1/release ]] || return 1
    while read -r line; do
        if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
            java_version=${BASH_REMATCH[1]}
            ((java_version >= 21))
            return
        fi
    done <"$1/release"
    return 1
}

# find_java PROGRAM [FOLDER]: exports JAVA_HOME, or fails. PROGRAM is javac for a JDK, java for any runtime.
find_java() {
    local home on_path
    on_path=$(command -v java) && on_path=$(readlink -f "$on_path" 2>/dev/null) || on_path=
    for home in "${2:-}" "${JAVA_HOME:-}" "${on_path%/bin/java}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
        {,"${HOME:-}"}/Library/Java/JavaVirtualMachines/*/Contents/Home \
        {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
        "${HOME:-}"/{.sdkman/candidates/java,.asdf/installs/java,.jdks}/*; do
        if [[ -n $home ]] && is_recent_java "$home" "$1"; then
            export JAVA_HOME=$home
            return
        fi
    done
    return 1
}

# java_advice PROGRAM: what to do if find_java has failed.
java_advice() {
    cat <<ADVICE
Patchbench needs Java 21 or later$([[ $1 == javac ]] && echo ", as a full JDK,") and found none. Install one:
  Ubuntu, Debian 13   sudo apt install openjdk-21-jdk
  Fedora              sudo dnf install java-latest-openjdk-devel
  macOS               the installer of Eclipse Temurin from adoptium.net, or brew install openjdk
  any system          unpack Eclipse Temurin from adoptium.net, and set JAVA_HOME to its folder
ADVICE
}
