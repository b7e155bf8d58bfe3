package org.patchbench.cavity.fit;

import java.util.function.ToDoubleFunction;

/** A cause of error. The logarithm of each expected error is a weighted sum of these. */
public enum ErrorCause {
    BASE(e -> 1),
    THICKNESS(e -> Math.log(e.traits().thickness())),
    Q(e -> Math.log(e.q())),
    DISC(e -> e.traits().isDisc() ? 1 : 0),
    CUT(e -> e.traits().cornerCut() != 0 ? 1 : 0),
    LINE(e -> e.traits().hasLine() ? 1 : 0),
    NOTCH(e -> e.traits().inset() > 0 ? 1 : 0),
    SLOT(e -> e.traits().hasSlot() ? 1 : 0),
    BOARD(e -> e.traits().design().board().isPresent() ? 1 : 0),
    SHORTED(
            "shape",
            "a shorted patch radiates little more than its feed",
            e -> e.traits().isShorted() ? 1 : 0),
    OPENING(
            "feed.width",
            "the line takes so much of the patch's width",
            e -> e.traits().opening() / e.traits().width()),
    DEPTH("feed.inset", "the inset is so deep", e -> Variable.INSET.of(e.traits())),
    OFFSET("feed.y", "the line lies so far from the axis", ErrorCause::offset),
    DISC_OFFSET("feed.y", "the line lies so far from the axis", e -> e.traits().isDisc() ? offset(e) : 0),
    LAYERS("", "the layers are so unequal", e -> PatchTerms.loading(e.traits())),
    SMALL_BOARD("board", "the board is so small", ErrorFactors::smallness),
    NULL("feed", "the feed lies so near the mode's null", e -> Math.log(e.weakness())),
    BACKGROUND("feed", "other modes take so much of the power", e -> Math.min(0.5, e.background())),
    RIVAL("feed", "another mode is so near", ErrorFactors::rivalry);

    private final String field;
    private final String reason;
    private final ToDoubleFunction<ErrorFactors> value;

    ErrorCause(ToDoubleFunction<ErrorFactors> value) {
        this("", "", value);
    }

    ErrorCause(String field, String reason, ToDoubleFunction<ErrorFactors> value) {
        this.field = field;
        this.reason = reason;
        this.value = value;
    }

    /** The path of the design's value that sets it. */
    public String field() {
        return field;
    }

    /** A clause for a warning; empty if the user can do nothing about it. */
    public String reason() {
        return reason;
    }

    public double of(ErrorFactors exposure) {
        return value.applyAsDouble(exposure);
    }

    private static double offset(ErrorFactors exposure) {
        return exposure.traits().hasLine() ? Math.abs(exposure.traits().offset()) : 0;
    }
}
