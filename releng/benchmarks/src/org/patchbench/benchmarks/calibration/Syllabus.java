package org.patchbench.benchmarks.calibration;

import org.patchbench.cavity.fit.CalibrationGroup;
import org.patchbench.cavity.fit.Traits;

/** Which of the mixed designs a family is fitted to: those whose other features have been corrected before it. */
public final class Syllabus {
    /** In ohms. With less, the feed sits on the mode's null, and says little of its frequency. */
    private static final double LEAST_RESISTANCE = 6;

    private Syllabus() {}

    /** @param run of a mixed design, or of one of the {@link TrainingDesigns}, which have a sweep and teach their own family */
    public static boolean teaches(CalibrationGroup family, Run run) {
        Traits t = run.traits();
        if (!family.includes(t) || run.resonance().resistance() < LEAST_RESISTANCE) {
            return false;
        }
        if (run.design().sweep().isPresent()) {
            return run.label().startsWith(family.key() + "-");
        }
        boolean unbounded = run.design().board().isEmpty();
        boolean single = unbounded && t.cornerCut() == 0;
        boolean centred = single && t.offset() == 0;
        return switch (family) {
            case LAYERED_DISC, LAYERED_SHORTED -> single && !t.hasLine() && !t.hasSlot();
            case LAYERED_APERTURE -> single;
            case OFFSET_LINE, DISC_OFFSET_LINE, SHORTED_OFFSET_LINE -> unbounded;
            case CUT_LINE -> unbounded && t.offset() == 0;
            case CORNER_MODES -> unbounded && !t.hasLine();
            case EDGE -> centred && t.inset() == 0 && !t.isShorted();
            case DISC_EDGE, SHORTED_EDGE -> centred && t.inset() == 0;
            case INSET -> centred && !t.isDisc() && !t.isShorted();
            case DISC_INSET, SHORTED_INSET -> centred;
            case CROSSED_EDGE -> unbounded && run.showsCrossMode() && t.inset() == 0;
            case CROSSED_INSET, CROSSED_DISC -> unbounded && run.showsCrossMode();
            default -> false;
        };
    }
}
