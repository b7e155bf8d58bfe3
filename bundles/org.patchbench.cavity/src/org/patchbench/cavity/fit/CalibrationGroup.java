package org.patchbench.cavity.fit;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** Designs that share a feature. Each family is calibrated on what the ones before it leave. */
public enum CalibrationGroup {
    RECTANGLE(t -> !t.isDisc() && !t.isShorted(), PatchTerms.patch(false)),
    DISC(Traits::isDisc, PatchTerms.patch(true)),
    SHORTED(Traits::isShorted, PatchTerms.patch(false)),
    COVER(t -> !t.layers().over().isEmpty(), PatchTerms.cover()),
    AIR_GAP(t -> t.design().airGap() > 0, PatchTerms.airGap()),
    CORNERS(t -> t.cornerCut() != 0, PatchTerms.corners()),
    APERTURE(Traits::hasSlot, PatchTerms.aperture(false)),
    DISC_APERTURE(t -> t.hasSlot() && t.isDisc(), PatchTerms.aperture(true)),
    SHORTED_APERTURE(t -> t.hasSlot() && t.isShorted(), PatchTerms.aperture(false)),
    BOARD(Traits::hasCalibratedBoard, PatchTerms.board()),
    LAYERED_DISC(t -> t.isLayered() && t.isDisc(), PatchTerms.layeredPatch(true)),
    LAYERED_SHORTED(t -> t.isLayered() && t.isShorted(), PatchTerms.layeredPatch(false)),
    LAYERED_APERTURE(t -> t.isLayered() && t.hasSlot(), PatchTerms.layeredAperture()),
    CORNER_MODES(t -> t.cornerCut() != 0, PatchTerms.cornerModes()),
    EDGE(t -> t.hasLine() && !t.isDisc(), LineTerms.edge(false)),
    DISC_EDGE(t -> t.hasLine() && t.isDisc(), LineTerms.edge(true)),
    SHORTED_EDGE(t -> t.hasLine() && t.isShorted(), LineTerms.edge(false)),
    INSET(t -> t.inset() > 0, LineTerms.inset(false)),
    DISC_INSET(t -> t.inset() > 0 && t.isDisc(), LineTerms.inset(true)),
    SHORTED_INSET(t -> t.inset() > 0 && t.isShorted(), LineTerms.inset(false)),
    CUT_LINE(t -> t.hasLine() && t.cornerCut() != 0, LineTerms.cut()),
    CROSSED_EDGE(t -> t.hasLine() && !t.isDisc() && !t.isShorted(), LineTerms.crossedEdge()),
    CROSSED_INSET(t -> t.inset() > 0 && !t.isDisc() && !t.isShorted(), LineTerms.crossedInset()),
    CROSSED_DISC(t -> t.hasLine() && t.isDisc(), LineTerms.crossedDisc()),
    OFFSET_LINE(t -> t.hasLine() && t.offset() != 0 && !t.isDisc() && !t.isShorted(), LineTerms.offset(false)),
    DISC_OFFSET_LINE(t -> t.hasLine() && t.offset() != 0 && t.isDisc(), LineTerms.offset(true)),
    SHORTED_OFFSET_LINE(t -> t.hasLine() && t.offset() != 0 && t.isShorted(), LineTerms.offset(false));

    private final Predicate<Traits> members;
    private final List<CorrectionTerm> terms;

    CalibrationGroup(Predicate<Traits> members, List<CorrectionTerm> terms) {
        this.members = members;
        this.terms = terms;
    }

    public boolean includes(Traits traits) {
        return members.test(traits);
    }

    public List<CorrectionTerm> terms() {
        return terms;
    }

    /** Whether the cross mode gets the same corrections, with length and width exchanged. */
    boolean turns() {
        return this == RECTANGLE
                || this == DISC
                || this == COVER
                || this == AIR_GAP
                || this == BOARD
                || this == LAYERED_DISC;
    }

    /** Whether it corrects the cross mode alone, which only matters where a corner cut brings that in. */
    public boolean isCrossed() {
        return this == CROSSED_EDGE || this == CROSSED_INSET || this == CROSSED_DISC;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String key(CorrectionTerm term) {
        return key() + "." + term.residuals().getFirst().name().toLowerCase(Locale.ROOT);
    }
}
