package org.patchbench.cavity.circuit;

import java.util.List;
import org.patchbench.cavity.fit.Adjustment;
import org.patchbench.cavity.fit.Calibration;
import org.patchbench.cavity.fit.CalibrationGroup;
import org.patchbench.cavity.fit.CorrectionTerm;
import org.patchbench.cavity.fit.Residual;
import org.patchbench.cavity.fit.Traits;

/** What the calibration, which is of a patch on one long straight line, needs for the lines of an array's network. */
public final class LineContacts {
    /**
     * A patch that a line runs through resonates lower than its two contacts account for, by this times the square of its
     * height in wavelengths of the dielectric. Fitted to five series feeds by the full-wave solver, for heights up to 0.06.
     */
    private static final double THROUGH = 1.8;

    private LineContacts() {}

    /**
     * @param terminals with two, the second line does to the patch what the first does
     * @param radiating whether the lines' radiation is counted apart, and so must be taken out of the patch's. It goes with
     *     the voltage at the contact, which falls along an inset
     */
    public static Adjustment of(PatchModes patch, int terminals, boolean radiating) {
        Traits traits = patch.traits();
        Adjustment sum = Adjustment.NONE;
        for (CorrectionTerm term :
                CalibrationGroup.EDGE.includes(traits) ? CalibrationGroup.EDGE.terms() : List.<CorrectionTerm>of()) {
            double lines = 0;
            if (term.residuals().contains(Residual.FREQUENCY)) {
                lines = terminals - 1;
            } else if (term.residuals().contains(Residual.RADIATION)) {
                lines = radiating ? -Math.cos(Math.PI * traits.inset() / traits.span()) : terminals - 1;
            }
            sum = sum.plus(term.residuals(), lines * Calibration.SHIPPED.value(CalibrationGroup.EDGE, term, traits));
        }
        double height = traits.height() / (2 * traits.span());
        return sum.plus(List.of(Residual.FREQUENCY), -(terminals - 1) * THROUGH * height * height);
    }
}
