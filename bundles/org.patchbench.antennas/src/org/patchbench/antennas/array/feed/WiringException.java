package org.patchbench.antennas.array.feed;

import java.util.List;
import java.util.Optional;
import org.patchbench.antennas.array.plan.Site;
import org.patchbench.core.design.Findings;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;

/** A feed network cannot be drawn. The message is for the user. */
public final class WiringException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String field;
    private final transient Optional<Box> where;
    private transient List<Site> sites = List.of();
    private transient List<Track> tracks = List.of();

    WiringException(String field, String message) {
        super(message);
        this.field = field;
        where = Optional.empty();
    }

    /** @param margin in metres, round two places between which something does not fit */
    WiringException(String field, String message, Point first, Point second, double margin) {
        super(message);
        this.field = field;
        where = Optional.of(Box.around(List.of(first, second)).grown(margin));
    }

    /** @param what as it stands in a sentence */
    static WiringException noRoom(String what, Point first, Point second, double margin) {
        return new WiringException(
                "lattice",
                "There is no room for " + what + " near " + Findings.place(first.towards(second, 0.5))
                        + ". Widen the spacing, steer less, or use a substrate of higher permittivity.",
                first,
                second,
                margin);
    }

    /** With what had been drawn by then. */
    WiringException after(List<Site> placed, List<Branch> branches) {
        sites = List.copyOf(placed);
        tracks = branches.stream().flatMap(branch -> branch.tracks().stream()).toList();
        return this;
    }

    /** The path, within the array, of the value to change. */
    public String field() {
        return field;
    }

    public Optional<Box> where() {
        return where;
    }

    /** With the turns that the network gives them; none if it did not get so far. */
    public List<Site> sites() {
        return sites;
    }

    /** Those that did fit. */
    public List<Track> tracks() {
        return tracks;
    }
}
