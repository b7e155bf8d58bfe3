package org.patchbench.exchange.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.exchange.artwork.Wording;
import org.patchbench.exchange.text.Text;

/**
 * A board as a layout. All but the design itself is measured from the centre of the whole board.
 *
 * @param design it has errors if a laminate or a port is lacking
 * @param coppers from the top down
 * @param gaps the laminates under each of them but the last
 * @param nets all that could be picked, the largest first
 * @param ports all that were found
 * @param board the rings of the whole board's outline
 * @param warnings all that was left out, changed or assumed
 * @param obstacle why the design cannot be put into a project
 * @param framed whether an outline round the top copper was taken as the board's edge; empty if there is none such
 */
public record Imported(
        DrawnDesign design,
        List<Copper> coppers,
        List<List<Substrate>> gaps,
        List<Net> nets,
        List<Port> ports,
        List<List<Point>> board,
        List<Point> vias,
        List<String> warnings,
        Optional<String> obstacle,
        Optional<Boolean> framed) {
    /**
     * A layer, with the area and the box of the copper that the files give it within the crop and the nets.
     *
     * @param assumed whether it is a ground that the files lack
     * @param whole the rings of its copper before that choice
     * @param kept the rings of the copper that the layout gets
     */
    public record Copper(
            String name, double area, Box bounds, boolean assumed, List<List<Point>> whole, List<List<Point>> kept) {
        public String description() {
            return assumed
                    ? "a whole plane, which the files lack"
                    : size(bounds) + ", " + Text.number(area * 1e6, 5) + " mm²";
        }
    }

    /** Copper that is joined. One that the files do not name gets a number. */
    public record Net(String name, Box bounds) {
        public String description() {
            return size(bounds) + " at "
                    + Wording.place(new Coordinate(
                            1e3 * bounds.centre().x(), 1e3 * bounds.centre().y()));
        }
    }

    /** A place where the board could be fed. */
    public record Port(String description, Point at, boolean used) {}

    /** With a question mark for what is not known. */
    public static String describe(Substrate laminate) {
        DoubleFunction<String> number = value -> Double.isNaN(value) ? "?" : Text.number(value, 4);
        return laminate.name() + ", " + number.apply(1e3 * laminate.thickness()) + " mm, permittivity "
                + number.apply(laminate.permittivity()) + ", loss tangent " + number.apply(laminate.lossTangent());
    }

    /** For the layout's notes: where it came from, and what was changed. */
    public List<String> record(List<Path> files, Choices choices) {
        String origin = "Imported from "
                + Wording.list(files.stream()
                        .map(file ->
                                String.valueOf(file.toAbsolutePath().normalize().getFileName()))
                        .toList())
                + ", with outlines to within " + Wording.length(1e3 * choices.tolerance()) + ".";
        return Stream.concat(Stream.of(origin), warnings.stream()).toList();
    }

    private static String size(Box box) {
        return Wording.size(new Envelope(0, 1e3 * box.length(), 0, 1e3 * box.width()));
    }

    /** Whether the files and the choices together lack a value of a laminate. */
    public boolean lacksLaminate() {
        return gaps.stream().flatMap(List::stream).anyMatch(Stacking::isIncomplete);
    }
}
