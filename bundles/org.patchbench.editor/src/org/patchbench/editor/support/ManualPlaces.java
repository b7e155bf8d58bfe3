package org.patchbench.editor.support;

/** Where the manual describes each page of the editor and each view, by its id. */
public final class ManualPlaces {
    private ManualPlaces() {}

    public static String ofPage(String id) {
        return switch (id) {
            case "antenna" -> "workbench.md#fields-and-tuning";
            case "array" -> "arrays.md";
            case "layout" -> "drawing.md";
            case "substrates" -> "laminates.md";
            case "fullwave" -> "full-wave.md#mesh-levels";
            case "requirements" -> "studies.md#requirements";
            case "parameterSweep" -> "studies.md#sweep";
            case "optimiser" -> "studies.md#optimiser";
            case "tolerance" -> "studies.md#tolerance";
            case "compare" -> "studies.md#compare";
            case "measure" -> "measurements.md#the-fit";
            case "history" -> "results.md#the-history";
            case "lot" -> "lots.md";
            case "damage" -> "workbench.md#files";
            default -> "workbench.md#pages";
        };
    }

    public static String ofView(String id) {
        return switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "results" -> "workbench.md#results";
            case "ports" -> "drive.md#what-the-figures-mean";
            case "array", "coupling" -> "beams.md#the-live-model";
            case "radar" -> "beams.md#radar";
            case "modes" -> "cavity-method.md#the-cavity-and-its-modes";
            case "sides" -> "paper.md#figures-3-and-4-the-two-pairs-of-sides";
            default -> "plots.md";
        };
    }
}
