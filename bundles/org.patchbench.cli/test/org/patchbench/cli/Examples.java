package org.patchbench.cli;

import java.nio.file.Path;

/** The files of the example projects. */
final class Examples {
    static final Path FOLDER = Path.of("../org.patchbench.model/examples");
    static final Path WIFI = FOLDER.resolve("wifi-2g45-inset.patchbench");
    static final Path CORPORATE = FOLDER.resolve("array-5g8-corporate.patchbench");

    private Examples() {}
}
