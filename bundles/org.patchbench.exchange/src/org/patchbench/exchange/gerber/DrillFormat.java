package org.patchbench.exchange.gerber;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.SourceFile;

/** Finds where the decimal point of a drill file is, from where its holes then fall on the artwork. */
final class DrillFormat {
    /** A hole this near to the middle of a mark, in millimetres, is meant for it. */
    private static final double ON_PAD = 0.05;

    /** A mark that covers less than this share of the board is a pad. */
    private static final double PAD = 0.01;

    private final STRtree centres = new STRtree();
    private final STRtree pads = new STRtree();
    private final Envelope board = new Envelope();

    DrillFormat(List<ArtworkLayer> plots) {
        plots.forEach(plot -> board.expandToInclude(plot.bounds()));
        for (ArtworkLayer plot : plots) {
            plot.marks().stream()
                    .map(mark -> mark.shape().getEnvelopeInternal())
                    .filter(box -> box.getArea() < PAD * board.getArea())
                    .forEach(box -> pads.insert(box, box));
            plot.marks().stream()
                    .map(Mark::shape)
                    .filter(shape -> !shape.isEmpty())
                    .forEach(shape -> centres.insert(
                            new Envelope(shape.getEnvelopeInternal().centre()), shape));
        }
    }

    List<Drill> read(SourceFile source, List<String> notes) throws IOException {
        ExcellonReader plain = new ExcellonReader(source, Optional.empty());
        List<Drill> best = plain.drills;
        long most = -1;
        String format = "";
        for (ExcellonReader.Digits digits : plain.doubts()) {
            List<Drill> drills = new ExcellonReader(source, Optional.of(digits)).drills;
            long score = drills.stream().mapToLong(this::score).sum();
            if (score > most) {
                best = drills;
                most = score;
                format = digits.whole() + "." + digits.decimals();
            }
        }
        // With a hole on a pad and all on the board there is no doubt left.
        if (most >= 0 && most <= best.size() && !best.isEmpty()) {
            notes.add(source.name()
                    + " does not say where its decimal point is, and no pad shows it. It is read in the format "
                    + format + ": check the holes.");
        }
        return best;
    }

    private long score(Drill drill) {
        Envelope round = new Envelope(drill.at());
        round.expandBy(ON_PAD);
        return (board.covers(drill.at()) ? 1 : 0)
                + (centres.query(round).isEmpty() ? 0 : 3)
                + (pads.query(round).isEmpty() ? 0 : 1);
    }
}
