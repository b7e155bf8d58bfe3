# Turns the folders that Tycho has built into archives. Each pack_… function takes a system as Tycho names it.
extras=$root/releng/archives
icon=$root/bundles/org.patchbench.rcp/icons/patchbench.svg
products=$root/releng/product/target/products
version=$(sed -n 's/.* version="\([0-9.]*\)\.qualifier".*/\1/p' "$root/releng/product/patchbench.product")
runtime_modules=java.se,jdk.charsets,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs

# stage SYSTEM: prints a new folder in $work that holds a copy of that system's product.
stage() {
    cp -Rp "$products/org.patchbench.product/${1//.//}" "$work/$1"
    echo "$work/$1"
}

# draw_icon SIZE...: prints the names of the PNG files that it writes.
draw_icon() {
    local size
    for size; do
        rsvg-convert --width "$size" --height "$size" --output "$work/$size.png" "$icon"
        echo "$work/$size.png"
    done
}

# cut_runtime JDK OUTPUT OPTION...
cut_runtime() {
    "$1/bin/jlink" --include-locales en --no-header-files --no-man-pages --output "$2" "${@:3}"
}

# pack_tar FOLDER NAME
pack_tar() {
    tar -czf "$products/patchbench-$version-$2.tar.gz" -C "$1" --owner=0 --group=0 "$(ls "$1")"
}

pack_linux() {
    local folder
    folder=$(stage "$1")
    cp -Rp "$extras/linux/." "$folder/patchbench"
    cp "$icon" "$folder/patchbench/desktop"
    pack_tar "$folder" "$1"
    if [[ $1 == *."$(uname -m)" ]]; then
        cut_runtime "$JAVA_HOME" "$folder/patchbench/jre" --add-modules "$runtime_modules" --generate-cds-archive
        pack_tar "$folder" "$1-with-java"
    fi
}

pack_macos() {
    local folder contents pictures architecture=${1##*.}
    folder=$(stage "$1")
    contents=$folder/Patchbench.app/Contents
    mkdir -p "$contents/MacOS" "$contents/Resources"
    cp -p "$extras/macos/Patchbench" "$contents/MacOS"
    sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/${architecture/aarch64/arm64}/" "$extras/macos/Info.plist" \
        >"$contents/Info.plist"
    mapfile -t pictures < <(draw_icon 16 32 128 256 512)
    png2icns "$contents/Resources/Patchbench.icns" "${pictures[@]}" >/dev/null
    pack_tar "$folder" "$1"
}

# Adds the licences of the libraries in it.
pack_site() {
    local archive=$products/patchbench-$version-update-site.zip
    (cd "$root/releng/site/target/repository" && zip -qr "$archive" .)
    (cd "$root/features/org.patchbench.platform/launchers/common" && zip -qr "$archive" THIRD-PARTY.md licences)
}
