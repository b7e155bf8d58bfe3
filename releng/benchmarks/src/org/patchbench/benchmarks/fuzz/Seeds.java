package org.patchbench.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.model.library.Example;

/** Valid inputs for each reader. */
public final class Seeds {
    private Seeds() {}

    public static List<byte[]> of(String reader) throws IOException {
        return switch (reader) {
            case "project" -> projects();
            case "touchstone" ->
                bytes(
                        "1! board\n# MHz S DB R 50\n2400 -3 40\n2450 -20 10\n2500 -4 -60\n",
                        "2# GHz Z RI R 75\n1 1 0 0 1 0 1 1 0\n2 1 0 0 1 0 1 1 0\n1 2 0.5 30 0.2\n",
                        "3# Hz Y MA\n1 1 0 0 0 0 0\n0 0 1 0 0 0\n0 0 0 0 1 0\n! Port Impedance 50 0 50 0 50 0\n",
                        "0[Version] 2.0\n# GHz S MA R 50\n[Number of Ports] 2\n[Two-Port Data Order] 12_21\n[Number of Frequencies] 1\n"
                                + "[Reference] 50 75\n[Matrix Format] Lower\n[Network Data]\n1 0.5 10 0.1 20 0.4 30\n[End]\n");
            case "csv" ->
                bytes(
                        "Frequency (Hz),S11 (dB),Phase (deg)\n2.4e9,-3,40\n2.45e9,-20,10\n2.5e9,-4,-60\n",
                        "Board 1\r\n\r\nfreq[MHz];re:Trc1_S11;im:Trc1_S11;\r\n2400,5;0,5;0,1;\r\n2450,5;0,1;-0,2;\r\n",
                        "!CSV A.01.01\nBEGIN CH1_DATA\n\"Freq(GHz)\"\t\"VSWR\"\n2.4\t3\n2.5\t1.2\nEND\n");
            default ->
                bytes("1.6mm", "62 mil", "2,45 GHz", "2 450 MHz", "1.6e-3 m", "35 µm", "50 Ω", "58 MS/m", "−4.3");
        };
    }

    private static List<byte[]> projects() throws IOException {
        List<byte[]> projects = new ArrayList<>();
        for (Example example : Example.all()) {
            try (InputStream stream = example.open()) {
                projects.add(stream.readAllBytes());
            }
        }
        projects.add(Files.readAllBytes(Path.of(
                System.getProperty("patchbench.root", "."),
                "bundles/org.patchbench.model/test/org/patchbench/model/format-1.patchbench")));
        return projects;
    }

    private static List<byte[]> bytes(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
