# The Windows archive. jlink cuts a runtime only from modules of its own version, so that JDK is needed for Linux too.
windows_java=21.0.10
jdks=$state/openjdk-$windows_java

# fetch_jdk PLATFORM BUILD SHA256: micromamba checks the download against the channel's sum, and this that sum.
fetch_jdk() {
    local record=$jdks/$1/conda-meta/openjdk-$windows_java-$2.json
    if [[ ! -f $record ]]; then
        echo "Fetching OpenJDK $windows_java for $1." >&2
        micromamba create --quiet --yes --no-deps --override-channels --channel conda-forge --platform "$1" \
            --prefix "$jdks/$1" "openjdk=$windows_java=$2" >&2
    fi
    if ! grep -q "\"sha256\": \"$3\"" "$record"; then
        echo "The JDK in $jdks/$1 does not have the checksum $3." >&2
        exit 1
    fi
}

fetch_jdks() {
    if ! command -v micromamba >/dev/null; then
        echo "The Java runtime for Windows comes from conda-forge. Put micromamba on the PATH." >&2
        exit 1
    fi
    fetch_jdk linux-64 ha668962_0 87126a0022812fb81df02f6807a6c844bf43bffbf51a1320fbc41647cae0fcb2
    fetch_jdk win-64 he453025_0 be6983c8cbce4e59cc5751ca9bd2db17157d7c0bd51ded2ac53c1ab37152806b
}

# compile_launchers FOLDER
compile_launchers() {
    local headers=$jdks/win-64/Library/lib/jvm/include pictures
    mapfile -t pictures < <(draw_icon 16 24 32 48 64)
    icotool --create --output "$work/patchbench.ico" "${pictures[@]}" --raw "$(draw_icon 256)"
    x86_64-w64-mingw32-windres -I "$work" -I "$extras/windows" "-DVERSION=${version//./,}" \
        "$extras/windows/launcher.rc" "$work/resources.o"
    # The main thread runs Java code, and gets the stack that it has on Linux.
    local compile=(x86_64-w64-mingw32-gcc -std=c17 -Wall -Wextra -Werror -Os -s -municode
        "-Wl,--no-insert-timestamp,--stack,8388608" -I "$headers" -I "$headers/win32"
        "$extras"/windows/*.c "$work/resources.o")
    "${compile[@]}" -DCONSOLE=0 -mwindows -o "$1/Patchbench.exe"
    "${compile[@]}" -DCONSOLE=1 -mconsole -o "$1/patchbench.com"
}

pack_windows() {
    local folder
    folder=$(stage "$1")/patchbench
    compile_launchers "$folder"
    cp "$extras/windows/patchbench.cmd" "$folder"
    cp /usr/share/doc/mingw-w64-common/copyright "$folder/licences/MinGW-w64.txt"
    cut_runtime "$jdks/linux-64/lib/jvm" "$folder/jre" --module-path "$jdks/win-64/Library/lib/jvm/jmods" \
        --add-modules "$runtime_modules,jdk.crypto.mscapi"
    (cd "$folder/.." && zip -qr "$products/patchbench-$version-$1.zip" patchbench)
}
