package org.patchbench.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.benchmarks.harness.Repository;
import org.patchbench.model.library.Example;

/** Valid inputs for each reader. */
public final class Seeds {
    private Seeds() {}

    public static List<byte[]> of(String reader) throws IOException {
        return switch (reader) {
            case "project" -> projects();
            case "kicad", "gerber", "dxf" -> Boards.seeds(reader);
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
                        "!CSV A.01.01\nBEGIN CH1_DATA\n\"Freq(GHz)\"\t\"VSWR\"\n2.4\t3\n2.5\t1.2\nEND\n",
                        "! DATA Freq,S21\n! FREQ UNIT Hz\n! DATA UNIT dB\nBEGIN\n2e9,-40\nEND\n! DATA Freq,S11\nBEGIN\n2e9,-3\n3e9,-9\nEND\n",
                        "!PARAMETER:,S21,S11\nPNT,FREQ1.GHZ,REAL1,IMAG1,FREQ2.GHZ,REAL2,IMAG2\n1,2,0,0,2,0.2,0.4\n2,3,0,0,3,0.1,0.3\n",
                        "Meas Type,S11\nFormat,Smith(R+jX)\nFrequency,Formatted Data,Formatted Data\n2e9,25,-25\n3e9,40,5\n",
                        "Curvelabel = S1,1\nResult type = complex:none;impedance\nX/Unit = MHz\n2000\t-0.2\t-0.4\t50\t0\n",
                        " 2000000000; -2.000000000e-01; -4.000000000e-01; 1.000000000e-04; 0.000000000e+00\n",
                        "#Parameters = {a=1}\n#GHz,S11 lin\n1,0.1\n2,0.2\n#Parameters = {a=2}\n#GHz,S11 lin\n1,0.5\n2,0.6\n");
            case "citi" ->
                bytes(
                        "CITIFILE A.01.01\nNAME DATA\nVAR FREQ MAG 2\nDATA S[1,1] RI\nDATA PortZ[1] RI\nVAR_LIST_BEGIN\n2e9\n3e9\nVAR_LIST_END\n"
                                + "BEGIN\n0.1,0\n0.2,0\nEND\nBEGIN\n50,0\n50,5\nEND\n",
                        "CITIFILE A.01.01\nVAR w MAG 2\nVAR freq MAG 2\nDATA S[1,1] DBANGLE\nVAR_LIST_BEGIN\n1\n2\nVAR_LIST_END\n"
                                + "SEG_LIST_BEGIN\nSEG 1e9 2e9 2\nSEG_LIST_END\nBEGIN\n-1,0\n-2,0\n-5,9\n-6,9\nEND\n");
            case "mdif" ->
                bytes(
                        "VAR w(real)=1\nBEGIN ACDATA\n# AC ( MHz S DB R 50 FC 1 0 )\n% F N21X N21Y\n% N11X N11Y\n2000 -3 0\n-7 -116\nEND\n",
                        "BEGIN Sweep1\n% freq(real) S[1,1](complex) PortZ[1](3)\n2e9 -0.2 -0.4 50 0\n3e9 0.1 0.4 50 0\nEND\n");
            case "pattern" ->
                bytes(
                        "Chamber 2\nAngle (deg),E plane (dBi),H plane (dBi),E cross (dBi)\n-90,-8,-9,-30\n0,6,6,-25\n90,-8,,-31\n180,-12,-12,-inf\n",
                        "f [MHz];Theta;Phi;Gain\n;rad;deg;dBd\n2450;0;0;4\n2450;0,5;0;3\n2450;0,5;180;3\n2450;1;45;0\n",
                        "0 -40\n120 -55\n240 -54\n360 -40.2\n",
                        "NAME a\nFREQUENCY 2450\nGAIN 4 dBd\nHORIZONTAL 3\n0 0\n120 12\n240 13\nVERTICAL 3\n0 0\n120 9\n240 8\n");
            case "positions" ->
                bytes(
                        "x (mm),y (mm),amplitude (dB),phase (deg),z\n0,0,0,0,0\n0,70,-3,90,1\n",
                        "Array 1\r\nx;y;rotation [rad]\r\n1,5 mm;2 mil;0,5\r\n");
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
        Path samples = Repository.ROOT.resolve("bundles/org.patchbench.model/test/org/patchbench/model");
        for (String sample : List.of("format-1.patchbench", "format-2.patchbench")) {
            projects.add(Files.readAllBytes(samples.resolve(sample)));
        }
        return projects;
    }

    private static List<byte[]> bytes(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8)).toList();
    }
}
