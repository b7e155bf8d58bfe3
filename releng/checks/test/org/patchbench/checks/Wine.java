package org.patchbench.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A Windows of its own, in a folder. Its Java options work round gaps in Wine 8, and are no part of the product. */
record Wine(Path folder) {
    static Wine in(Path folder) throws IOException, InterruptedException {
        Wine wine = new Wine(folder);
        // Wine lacks a call with which the first provider seeds SecureRandom.
        Files.writeString(folder.resolve("wine.security"), "security.provider.1=SunMSCAPI\nsecurity.provider.12=SUN\n");
        Run.of(wine.process("wine", "winecfg", "-v", "win10")).succeeded();
        // Its theme makes links light grey.
        Run.of(wine.process(
                        "wine",
                        "reg",
                        "add",
                        "HKCU\\Control Panel\\Colors",
                        "/v",
                        "HotTrackingColor",
                        "/d",
                        "0 102 204",
                        "/f"))
                .succeeded();
        wine.stop();
        return wine;
    }

    static String path(Path file) {
        return "Z:" + file.toAbsolutePath().toString().replace('/', '\\');
    }

    ProcessBuilder process(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment()
                .keySet()
                .removeAll(List.of("JAVA_HOME", "WINEPATH", "XDG_CACHE_HOME", "PATCHBENCH_RESULTS"));
        builder.environment()
                .putAll(Map.of(
                        "WINEPREFIX",
                        folder.resolve("prefix").toString(),
                        "WINEDEBUG",
                        "-all",
                        "WINEDLLOVERRIDES",
                        "mscoree=;mshtml=;winemenubuilder.exe=",
                        "PATCHBENCH_JAVA_OPTIONS",
                        "-XX:-PrintWarnings -Djava.security.properties=" + path(folder.resolve("wine.security"))));
        return builder;
    }

    /** Ends every program of this Windows. */
    void stop() throws IOException, InterruptedException {
        Run.of(process("sh", "-c", "wineserver -k; wineserver -w"));
    }
}
