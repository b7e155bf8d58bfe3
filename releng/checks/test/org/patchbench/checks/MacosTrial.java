package org.patchbench.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** As much of the macOS archives as Linux can try: no window opens. */
class MacosTrial {
    @TempDir
    Path work;

    @ParameterizedTest
    @ValueSource(strings = {"x86_64", "aarch64"})
    void commandsDoTheMainJob(String architecture) throws Exception {
        Installation installation = new Installation(unpack(architecture).resolve("Eclipse"));
        Archive.assertLicensed(installation.folder());
        StackedPatch.byCommands(arguments -> asOnAMac(installation.command(work, arguments)), work);
    }

    @ParameterizedTest
    @CsvSource({"x86_64, x86_64", "aarch64, arm64"})
    void theBundleNamesAProgramThatStartsJavaForCocoa(String architecture, String applesName) throws Exception {
        Path contents = unpack(architecture);
        Path icon = contents.resolve("Resources").resolve(property(contents, "CFBundleIconFile"));
        assertThat(icon).content(StandardCharsets.ISO_8859_1).startsWith("icns");
        assertThat(property(contents, "LSArchitecturePriority")).isEqualTo(applesName);
        assertThat(property(contents, "CFBundleVersion")).matches("\\d+\\.\\d+\\.\\d+");
        assertThat(contents.resolve("Eclipse").resolve(Installation.BUNDLES))
                .content()
                .contains("org.eclipse.swt.cocoa.macosx." + architecture, "renderers.swt.cocoa");

        Path java = Files.createDirectories(contents.resolve("Eclipse/jre/bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        Files.writeString(contents.resolve("Eclipse/jre/release"), "JAVA_VERSION=\"21\"\n");
        Path program = contents.resolve("MacOS").resolve(property(contents, "CFBundleExecutable"));
        ProcessBuilder finder = new ProcessBuilder(program.toString(), "-psn_0_1234");
        finder.environment().clear();
        finder.environment().put("PATH", "/usr/bin:/bin");
        finder.environment().put("HOME", work.toString());
        List<String> arguments = Run.of(asOnAMac(finder)).succeeded().lines().toList();

        assertThat(arguments).contains("-XstartOnFirstThread");
        assertThat(Path.of(arguments.getLast())).isRegularFile();
        assertThat(arguments)
                .filteredOn(argument -> argument.startsWith("-Xdock:icon="))
                .map(argument -> Path.of(argument.split("=", 2)[1]).normalize())
                .containsExactly(icon);
    }

    private Path unpack(String architecture) throws Exception {
        return Archive.unpack("macosx.cocoa." + architecture + ".tar.gz", work).resolve("Patchbench.app/Contents");
    }

    private static ProcessBuilder asOnAMac(ProcessBuilder command) {
        command.environment().put("OSTYPE", "darwin24");
        return command;
    }

    private static String property(Path contents, String key) throws Exception {
        DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
        parsers.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/plist/dict/key[.='" + key + "']/following-sibling::*[1]",
                        parsers.newDocumentBuilder()
                                .parse(contents.resolve("Info.plist").toFile()));
    }
}
