package org.patchbench.synthesis.need;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.design.Records;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.exchange.board.Rules;
import org.patchbench.model.library.Laminate;
import org.patchbench.studies.Size;

/**
 * What an antenna may be made of.
 *
 * @param laminates one for each thickness that can be had, those to prefer first
 * @param air whether there may be spacers, and parts of sheet metal
 * @param ceramics from which a block may be cut
 * @param block the length and width of that block, if it is given; its height is not used
 * @param rules of the board house
 */
public record Materials(
        List<Substrate> laminates, boolean air, List<Substrate> ceramics, Optional<Size> block, Rules rules) {
    public static final String AIR = "air";
    public static final String CERAMIC = "ceramic";

    /** In hertz: beyond it, the loss and the scatter of glass epoxy make it a poor choice. */
    private static final double EPOXY_UP_TO = 6.2e9;

    /** From this permittivity up, a material that is given is also tried as a block. */
    private static final double DENSE = 9;

    public Materials {
        laminates = List.copyOf(laminates);
        ceramics = List.copyOf(ceramics);
    }

    /** The names of those that are used unless others are asked for, up to a frequency in hertz. */
    public static List<String> usual(double frequency) {
        List<String> all = List.of("fr4", "ro4003c", "rt5880", "ro3006", "ro3010", AIR, CERAMIC);
        return frequency > EPOXY_UP_TO ? all.subList(1, all.size()) : all;
    }

    /**
     * @param names of the library's laminates, {@link #AIR} or {@link #CERAMIC}
     * @throws IllegalArgumentException with a message for the user
     */
    public static Materials named(List<String> names) {
        List<String> keys = names.stream()
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        return new Materials(
                keys.stream()
                        .filter(key -> !AIR.equals(key) && !CERAMIC.equals(key))
                        .flatMap(Materials::stocked)
                        .toList(),
                keys.contains(AIR),
                keys.contains(CERAMIC) ? Catalogue.ceramics() : List.of(),
                Optional.empty(),
                Rules.DEFAULT);
    }

    /** These laminates, and air. */
    public static Materials of(List<Substrate> given) {
        return new Materials(
                given.stream().filter(it -> it.permittivity() > 1).toList(),
                true,
                given.stream().filter(it -> it.permittivity() >= DENSE).toList(),
                Optional.empty(),
                Rules.DEFAULT);
    }

    /** With these laminates too, which are preferred. */
    public Materials and(List<Substrate> given) {
        Materials more = of(given);
        return new Materials(
                Stream.concat(more.laminates.stream(), laminates.stream()).toList(),
                air,
                Stream.concat(more.ceramics.stream(), ceramics.stream()).toList(),
                block,
                rules);
    }

    /** With the narrowest track and gap that the board house etches, in metres. */
    public Materials withLimits(double track, double gap) {
        if (!(Math.min(track, gap) >= 0 && Math.max(track, gap) <= Rules.WIDEST)) {
            throw new IllegalArgumentException(
                    "The finest track and gap must be from 0 to " + Quantity.display(Rules.WIDEST, Kind.LENGTH) + ".");
        }
        return new Materials(
                laminates,
                air,
                ceramics,
                block,
                Records.with(Records.with(rules, "leastTrack", track), "leastGap", gap));
    }

    /** With nothing to draw on but a block of this length and width, in metres. */
    public Materials withBlock(double length, double width) {
        return new Materials(
                List.of(),
                false,
                ceramics.isEmpty() ? laminates : ceramics,
                Optional.of(new Size(length, width, 0)),
                rules);
    }

    /** The narrowest that a track and a gap may both be, in metres. */
    public double finest() {
        return Math.max(rules.leastTrack(), rules.leastGap());
    }

    private static Stream<Substrate> stocked(String name) {
        Laminate laminate = Laminate.find(name)
                .filter(it -> !name.isEmpty())
                .orElseThrow(() -> new IllegalArgumentException(
                        "\"" + name + "\" is not one laminate of the library, nor air or ceramic."));
        if (laminate.thicknesses().isEmpty()) {
            throw new IllegalArgumentException(
                    "The library knows no stock thickness of " + laminate.name() + ": give it with its thickness.");
        }
        return laminate.thicknesses().stream().map(laminate::substrate);
    }
}
