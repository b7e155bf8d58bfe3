package org.patchbench.exchange.board;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.core.layout.Slab;

/** The notes on making one antenna of several boards. */
record AssemblyNotes(Additions made) {
    /** Names the warning that a board's files are for sheet metal. */
    static final String SHEET = "sheet";

    /** How far a connector's body reaches from the face that it is soldered to, in metres. */
    private static final double BODY = 5e-3;

    private static final List<String> COUNTS = List.of("two", "three", "four", "five", "six");

    void describe() {
        Pile pile = made.pile;
        for (Blank board : pile.boards) {
            if (pile.isPlate(board)) {
                made.notes.add(capital(pile.name(board)) + " can be any laminate, or a metal plate.");
            } else if (board.isSheet()) {
                made.warn(
                        SHEET,
                        capital(pile.name(board)) + " has no laminate, so it is no work for a board house. Cut it"
                                + " from sheet metal, by the flat pattern in the assembly's export.");
            }
        }
        for (Foil seat : made.seats) {
            Blank board = pile.boardOf(seat);
            pile.neighbour(board, seat == board.top())
                    .filter(other -> !board.isSheet()
                            && other.foils.stream().anyMatch(foil -> Math.abs(foil.height - seat.height) < BODY))
                    .ifPresent(other -> made.notes.add(
                            "Notch " + pile.name(other) + " where it would lie on the connector's ground contacts."));
        }
        int count = pile.boards.size();
        if (count > 1) {
            made.notes.add("There are " + (count - 2 < COUNTS.size() ? COUNTS.get(count - 2) : String.valueOf(count))
                    + (pile.boards.stream().anyMatch(board -> board.isSheet() && !pile.isPlate(board))
                            ? " boards or sheets."
                            : " boards.")
                    + IntStream.range(1, count)
                            .mapToObj(i -> mounting(pile.boards.get(count - 1 - i), pile.boards.get(count - i)))
                            .collect(Collectors.joining())
                    + (hasAir() ? " Use spacers that are not of metal, and keep them away from the patch." : ""));
        }
        made.wires.stream().filter(wire -> wire.opening() > 0).forEach(this::pin);
        made.wires.stream().filter(wire -> wire.opening() == 0).forEach(this::wire);
        made.joints.stream().distinct().forEach(this::joints);
        boolean loose = pile.boards.stream()
                .skip(1)
                .anyMatch(board -> !pile.loose(board, true).isEmpty());
        if (loose && !made.wires.isEmpty()) {
            made.notes.add("Drill what lies between the boards where a wire or pin passes through it.");
        }
    }

    /** Between two boards, with no screws that have been checked in it. */
    private boolean hasAir() {
        return made.holes.isEmpty()
                && made.pile.boards.stream()
                        .skip(1)
                        .flatMap(board -> made.pile.beyond(board, true).stream())
                        .anyMatch(slab -> slab.role() == Slab.Role.SPACER
                                && slab.thickness() > 0
                                && slab.dielectric().permittivity() == 1);
    }

    private String mounting(Blank upper, Blank lower) {
        Pile pile = made.pile;
        List<Slab> between = pile.beyond(lower, true).stream()
                .filter(slab -> slab.thickness() > 0)
                .toList();
        boolean spaced = between.stream().anyMatch(slab -> slab.role() == Slab.Role.SPACER);
        boolean filled = !pile.loose(lower, true).isEmpty();
        String way =
                upper.top().isBlank() ? "copper downwards" : upper.bottom().isBlank() ? "patch upwards" : "top upwards";
        StringBuilder text = new StringBuilder(" Mount " + pile.name(upper) + ", " + way + ", ")
                .append(
                        spaced || filled
                                ? Additions.length(upper.bottom().height - lower.top().height) + " above"
                                : "flat on")
                .append(" the top of " + pile.name(lower) + ", with their origins in line.");
        if (filled) {
            text.append(" What lies between them is in the stack-up of " + pile.name(lower) + ".");
        }
        between.stream()
                .filter(slab ->
                        slab.role() == Slab.Role.SPACER && slab.dielectric().permittivity() > 1)
                .map(slab -> " The spacer is foam of " + StackUp.describe(slab.dielectric()) + ".")
                .distinct()
                .forEach(text::append);
        return text.toString();
    }

    private void pin(Additions.Wire pin) {
        Pile pile = made.pile;
        Blank board = pile.boardOf(pin.from());
        String ground = pile.name(board);
        Blank last = pile.boardOf(pin.to());
        double height = Math.abs(pin.to().height - pin.from().height);
        String lengthen = "; lengthen a shorter one with " + Additions.length(pin.diameter()) + " wire.";
        if (!board.isSheet()) {
            made.notes.add("The pin at " + Additions.place(pin.hole().centre()) + " goes on through " + ground
                    + (last.isMade() ? " to " + pile.name(last) : " into the air")
                    + ". Solder it in each plated hole on its way. It must stand " + Additions.length(height)
                    + " out of the connector's body" + lengthen);
            return;
        }
        String front = "the " + (pin.to().height > pin.from().height ? "top" : "bottom") + " of " + ground;
        double plate = Fabricator.PLATE.thickness();
        made.notes.add("The connector's body goes on the back of " + ground + ". Its pin passes through the "
                + Additions.length(pin.opening()) + " hole there and must not touch it: that hole is ground. Let any"
                + " insulation end level with " + front + ". "
                + (last.isMade()
                        ? "Solder the pin to " + pile.name(last)
                                + (passesOthers(pin) ? " and in each plated hole on its way." : " only.")
                        : "Cut the pin off " + Additions.length(height) + " from there.")
                + " It must stand " + Additions.length(height + plate) + " or more out of the body if " + ground
                + " is " + Additions.length(plate) + " thick" + lengthen);
    }

    private void wire(Additions.Wire wire) {
        Pile pile = made.pile;
        if (!pile.boardOf(wire.from()).isMade() || !pile.boardOf(wire.to()).isMade()) {
            made.notes.add("The hole at " + Additions.place(wire.hole().centre()) + " takes a wire of "
                    + Additions.length(wire.diameter()) + " that is "
                    + Additions.length(Math.abs(wire.to().height - wire.from().height)) + " long and ends in the air.");
        } else if (!wire.hole().soldered()) {
            made.notes.add("Each hole of a shorting pin or wall takes a wire that is soldered to "
                    + (pile.boards.size() == 2 ? "both boards." : "every board in which it has a plated hole."));
            if (made.joints.containsAll(List.of(wire.from(), wire.to()))) {
                made.notes.add("A wire of " + Additions.length(wire.diameter()) + " joins "
                        + Additions.name(wire.from()) + " to " + Additions.name(wire.to()) + " at "
                        + Additions.place(wire.hole().centre()) + ".");
            }
        }
    }

    private boolean passesOthers(Additions.Wire wire) {
        return made.pile.span(wire.from(), wire.to()).stream()
                        .map(made.pile::boardOf)
                        .distinct()
                        .count()
                > 2;
    }

    private void joints(Foil face) {
        Blank board = made.pile.boardOf(face);
        String name = made.pile.name(board);
        String side = face == board.top() ? "top" : "bottom";
        int count = Collections.frequency(made.joints, face);
        boolean line =
                face.isPlane() && board.foils.stream().filter(Foil::isPlane).count() == 1;
        made.notes.add(
                line
                        ? "The feed line passes under " + count + " of these, so " + name + " has no hole there: end"
                                + " each such wire on its " + side + "."
                        : capital(name) + " has no hole for "
                                + (count == 1
                                        ? "the wire or pin that ends"
                                        : "the " + count + " wires or pins that end")
                                + " on its " + side + ": cut each to length, and solder it to the copper there.");
    }

    private static String capital(String name) {
        return "T" + name.substring(1);
    }
}
