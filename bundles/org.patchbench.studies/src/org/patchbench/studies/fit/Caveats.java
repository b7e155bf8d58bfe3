package org.patchbench.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.patchbench.core.design.Design;
import org.patchbench.core.drive.Drive;

/** Puts into words what a fit cannot tell. */
final class Caveats {
    /** One way, in decibels; less is within a calibration's drift. */
    static final double NOTABLE_CABLE = 0.25;

    /** A layer is not told by the sweep if it is still this share as uncertain as it was. */
    private static final double UNTOLD = 0.5;

    private Caveats() {}

    static List<String> ofValues(Trial trial, List<FittedLayer> layers, double cable) {
        List<String> remarks = new ArrayList<>();
        if (trial.stretch() != 1) {
            remarks.add("The " + layers.getFirst().layer().quantity()
                    + format(
                            " has met its bound, and the board still resonates %+.2f %% from the model. A correction allows for that.",
                            100 * (trial.stretch() - 1)));
        }
        for (int i = 0; i < layers.size(); i++) {
            FittedLayer it = layers.get(i);
            String name = "\"" + it.layer().name() + "\"";
            if (layers.size() > 1
                    && it.value().uncertainty() / it.value().value()
                            > UNTOLD * trial.layers().get(i).plausible()) {
                remarks.add(
                        "The sweep hardly tells the " + it.layer().quantity() + " of " + name
                                + " from the other unknowns, so its value leans on the stated one. Fit fewer layers, or measure another band or port.");
            }
            if (it.lossTangent().filter(loss -> loss.value() == 0).isPresent()) {
                remarks.add("The board shows no more loss than the model has without any in "
                        + (layers.size() > 1 ? name : "the dielectric") + ".");
            }
        }
        if (cable > NOTABLE_CABLE) {
            remarks.add(format(
                    "A cable that the calibration left out loses %.1f dB each way, so the match looks better than it"
                            + " is. The fit allows for that.",
                    cable));
        }
        return remarks;
    }

    static List<String> ofLayers(Survey survey) {
        List<String> remarks = new ArrayList<>();
        Design drawn = survey.drawn();
        UnknownLayer first = survey.layers().getFirst();
        if (!drawn.isTemplate() && survey.layers().size() == 1) {
            boolean chosen = survey.options().layers().isEmpty()
                    && survey.marks().getFirst().holds().size() > 1;
            remarks.add((first.isLaminate()
                            ? "The substrate that is fitted is \"" + first.name() + "\", in every layer of it"
                            : "The layer that is fitted is \"" + first.name() + "\"")
                    + ". One per cent of its " + first.quantity()
                    + format(" moves the resonance by %.2f %%", survey.hold(0))
                    + (chosen ? ", which is more than any other does; those are taken as stated." : "."));
        }
        // Which length of a layout resonates is not known.
        String size = drawn.isTemplate() && first.isLaminate()
                ? format(
                        ": 25 µm of over-etching at each edge reads as %.3f less",
                        first.material().permittivity()
                                * 2
                                * Unknown.ETCH_TOLERANCE
                                / drawn.radiator().length()
                                / survey.hold(0))
                : "";
        remarks.add(
                "One resonance cannot separate " + first.quantity() + " from size" + size
                        + ". Errors in thickness and in the solver are absorbed too, so the value holds for this lot, process and solver.");
        if (first.isLaminate()) {
            remarks.add("Nor can it separate the loss tangent from loss in the copper.");
        }
        return remarks;
    }

    static List<String> ofMethod(Design built, List<Unknown> free, FitOptions asked) {
        List<String> remarks = new ArrayList<>();
        if (free.contains(Unknown.SECOND_DELAY) && !built.drive().equals(Drive.FIRST_PORT)) {
            remarks.add(
                    "The two ports are taken as the antenna's own, with none of the drive's parts in front of them.");
        }
        if (free.contains(Unknown.ETCHING)) {
            remarks.add("The etch offset is therefore held near zero, within the usual 25 µm. To know it, measure"
                    + " the copper.");
        }
        if (free.contains(Unknown.INDUCTANCE) && !asked.parasitics()) {
            remarks.add("The substrate alone does not explain the curve, so an inductance and a capacitance at the port"
                    + " are fitted too. They stand for the connector, and for the solver's error in the feed.");
        }
        if (free.contains(Unknown.INDUCTANCE)) {
            remarks.add(
                    "Inductance, capacitance and delay act much alike over one band, and trade against each other.");
        }
        if (!free.contains(Unknown.DELAY)) {
            remarks.add("Without phase there is no delay to fit, and the loss tangent is less sure.");
        }
        return remarks;
    }

    private static String format(String text, double value) {
        return String.format(Locale.ROOT, text, value);
    }
}
