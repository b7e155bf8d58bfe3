package org.patchbench.exchange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.patchbench.exchange.text.Text;

/** Everything that an antenna can be exported as. Ids are names on the command line. */
public enum ExportFormat {
    GERBER(
            "gerber",
            "Gerber and Excellon",
            "zip",
            "Copper, masks, outline, drills and a stack-up note, for a board house."),
    KICAD("kicad", "KiCad footprint", "kicad_mod", "The radiator as pad 1, for a board of your own."),
    KICAD_BOARD("kicad-board", "KiCad board", "kicad_pcb", "The whole board, with its ground plane and stack-up."),
    DXF("dxf", "DXF", "dxf", "Outlines in millimetres, a layer for each purpose."),
    BOARD_SVG("board-svg", "SVG at 1:1", "svg", "Black copper at full size, to print as a mask or template."),
    ASSEMBLY(
            "assembly",
            "Whole assembly",
            "zip",
            "All that is ordered: each board's Gerber files, the cut parts, the parts list and the section."),
    CUT_PARTS("cut-parts", "Cut parts as DXF", "dxf", "Sheet metal with its bends, plates, lids and foam, laid flat."),
    PARTS("parts", "Parts list", "csv", "Boards, sheet metal, connectors, chips and spacers, as CSV."),
    SECTION("section", "Section drawing", "svg", "How the parts go together, with their list and the notes."),
    TOUCHSTONE("touchstone", "Touchstone", "s1p", "The S-parameters of all ports over the sweep."),
    PATTERN_CSV("pattern-csv", "Pattern as CSV", "csv", "Gain, polarisation and field in every direction."),
    MSI("msi", "Pattern as MSI Planet", "msi", "Two cuts, for radio planning."),
    FFS("ffs", "Pattern for CST", "ffs", "The complex far field, as a source for CST."),
    FFD("ffd", "Pattern for HFSS", "ffd", "The complex far field, as a source for HFSS or STK."),
    EMBEDDED_CSV(
            "embedded-csv",
            "Each port's pattern as CSV",
            "zip",
            "The complex embedded patterns, with one phase centre for all."),
    EMBEDDED_FFS(
            "embedded-ffs",
            "Each port's pattern for CST",
            "zip",
            "The embedded patterns, as far-field sources for CST."),
    EMBEDDED_FFD(
            "embedded-ffd",
            "Each port's pattern for HFSS",
            "zip",
            "The embedded patterns, as far fields for HFSS or STK."),
    OPENEMS("openems", "openEMS script", "py", "A Python script that meshes and solves the antenna with openEMS."),
    REPORT(
            "report",
            "Design report",
            "html",
            "One HTML page to print and sign: verdict, drawing, plots, yield, variants and measured boards.");

    private final String id;
    private final String title;
    private final String extension;
    private final String description;

    ExportFormat(String id, String title, String extension, String description) {
        this.id = id;
        this.title = title;
        this.extension = extension;
        this.description = description;
    }

    /** The format that the ending of a file's name stands for. */
    public static Optional<ExportFormat> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.s\\d+p$", ".s1p");
        return Arrays.stream(values())
                .filter(format -> !format.isAssembly() && lower.endsWith("." + format.extension))
                .findFirst();
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Whether it holds something to be made, and so is checked first. These formats come first. */
    public boolean isBoard() {
        return compareTo(SECTION) <= 0;
    }

    /** Whether it is about all parts of the antenna, and not about each board. */
    public boolean isAssembly() {
        return isBoard() && compareTo(ASSEMBLY) >= 0;
    }

    public boolean isPattern() {
        return compareTo(PATTERN_CSV) >= 0 && compareTo(EMBEDDED_FFD) <= 0;
    }

    /** Whether it holds a pattern for each port. */
    public boolean isEmbedded() {
        return isPattern() && compareTo(EMBEDDED_CSV) >= 0;
    }

    /** A name that every system takes. */
    public String fileName(String name, int ports) {
        return Text.fileName(name) + (isAssembly() || isEmbedded() ? "-" + id : "") + "."
                + (this == TOUCHSTONE ? "s" + ports + "p" : extension);
    }
}
