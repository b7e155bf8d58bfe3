# The product runs from a copy in $state, so that a later build cannot pull it from under a running workbench.
product=$state/product

# Lists the files that the product is built from. Arguments are further tests for find.
product_sources() {
    (cd "$root" && find pom.xml .mvn bundles features releng/product targetplatform \
        \( -name target -o -name bin -o -name test -o -name '*.tests' -o -name pom.tycho -o -path '*/.*' \) -prune \
        -o -type f "$@" -print)
}

product_is_current() {
    [[ -f $product/sources && -z $(product_sources -newer "$product/sources") &&
        $(product_sources) == "$(<"$product/sources")" ]]
}

# Notes the sources before a build, so that a file edited during it counts as new.
begin_build() {
    product_sources >"$state/sources"
}

adopt_product() {
    local launcher copy
    launcher=$(find "$root/releng/product/target/products" -type f -name patchbench)
    copy=$(mktemp -d "$state/product-XXXXXX")
    cp -Rp "${launcher%/*}/." "$copy"
    chmod 755 "$copy"
    mv "$state/sources" "$copy/sources"
    ln -sfn "${copy##*/}" "$product"
    (cd "$state" && ls -td product-*/sources | tail -n +4 | while read -r old; do rm -rf "${old%/*}"; done)
}

# build_quietly WHAT MAVEN_ARGUMENT...: shows Maven's output only if it fails.
build_quietly() {
    echo "Building $1; the log is $state/build.log" >&2
    shift
    if ! "$root/releng/maven" clean package -Dmaven.test.skip "$@" >"$state/build.log" 2>&1 </dev/null; then
        tail -n 40 "$state/build.log" >&2
        echo "The build failed." >&2
        exit 1
    fi
}

build_product_if_needed() {
    product_is_current || (
        lock_checkout
        product_is_current && exit
        begin_build
        build_quietly "Patchbench, which takes a few minutes the first time" --projects releng/product --also-make
        adopt_product
    )
}
