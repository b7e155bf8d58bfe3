package org.patchbench.core.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.patchbench.core.drive.Drive;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.geometry.Point;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Declared;

/**
 * The recipe for one antenna: a template, an array or a drawing. Each is an immutable record in SI units, whose
 * {@link Declared} numbers are its {@link Parameters}.
 */
public interface Design {
    double DEFAULT_REFERENCE = 50;

    Setup setup();

    Design with(Setup setup);

    /** Finds what no solver could make sense of. Quick, since the live solver asks on every edit. */
    List<Problem> check();

    /** Whether {@link #check} finds no error. */
    default boolean isSound() {
        return check().stream().noneMatch(Problem::isError);
    }

    /** What is made. Needs a design without errors. */
    Layout layout();

    /** With the same depth of copper, in metres, taken from every etched edge: conductors shrink, and gaps grow. */
    Design etched(double depth);

    /** With whatever follows from its numbers brought up to date, after one of them has changed. */
    default Design settled() {
        return this;
    }

    /** Whether a study may vary one of its declared numbers: not if that has no effect in this design. */
    default boolean offers(String id) {
        return true;
    }

    /** Equal for designs that give the same copper on layers of the same heights, whatever their materials. */
    default Object dimensions() {
        return Dimensions.of(this);
    }

    default Formulas formulas() {
        return setup().formulas();
    }

    default Design with(Formulas value) {
        return with(setup().withFormulas(value));
    }

    /** Without its formulas, so that each number can deviate alone, as on a board that is made. */
    default Design frozen() {
        return formulas().equals(Formulas.NONE) ? this : with(Formulas.NONE);
    }

    /** Where its values are measured in its drawing. This and what follows need a design without errors. */
    default List<DimensionLine> dimensionLines() {
        return List.of();
    }

    /** The path of the thickness of each slab of its layout, from the bottom up; an empty one for a slab without. */
    default List<String> thicknessFields() {
        return layout().stack().slabs().stream().map(slab -> "").toList();
    }

    /** Round the copper that resonates: of one element, and without its feed where that can be told apart. */
    default Box radiator() {
        return layout().withBoard(Optional.empty()).bounds();
    }

    /** The ids of the parameters that set its frequency, match and polarisation, in that order, as far as it knows. */
    default List<String> tuners() {
        return List.of();
    }

    /** The laminate at its first port. A template's tolerances are stated for it. */
    default Optional<Substrate> mainSubstrate() {
        return Optional.empty();
    }

    /** The laminates that come from lots of their own, each once. Those of a template all go with the main one. */
    default List<Substrate> substrates() {
        return mainSubstrate().stream().toList();
    }

    /** With each of its laminates changed, and no copper. */
    default Design withSubstrates(UnaryOperator<Substrate> change) {
        return this;
    }

    /** The height in metres of the air under the radiator, which spacers set; zero if there is none. */
    default double airGap() {
        return 0;
    }

    /** Changes no copper. For a design that has an air gap. */
    default Design withAirGap(double height) {
        return this;
    }

    /** With its feed as far out of place as drilling or registration can put it; an equal design if they cannot. */
    default Design withFeedMoved(Point offset) {
        return this;
    }

    /** With the radiator and the place of its feed scaled, which retunes it; empty if it does not know how. */
    default Optional<Design> resized(double factor) {
        return Optional.empty();
    }

    /** With the voltage that its feed sees multiplied by about this factor; empty if it does not know how. */
    default Optional<Design> coupled(double factor) {
        return Optional.empty();
    }

    /** Empty if no one cut is the obvious one. */
    default Optional<Trimming> trimming(Trimming.Mode mode) {
        return Optional.empty();
    }

    default String name() {
        return setup().name();
    }

    default Optional<FrequencyGrid> sweep() {
        return setup().sweep();
    }

    default double reference() {
        return setup().reference();
    }

    default OptionalDouble frequency() {
        return setup().frequency();
    }

    default Design withName(String value) {
        return with(setup().withName(value));
    }

    default Design withSweep(Optional<FrequencyGrid> value) {
        return with(setup().withSweep(value));
    }

    default Design withReference(double value) {
        return with(setup().withReference(value));
    }

    /** Changes no copper: an array keeps the lines and phases of its plan's frequency. */
    default Design withFrequency(OptionalDouble value) {
        return with(setup().withFrequency(value));
    }

    default Design withFrequency(double value) {
        return withFrequency(OptionalDouble.of(value));
    }

    /** The required ones, for an automatic sweep to show. */
    default Design withBands(List<FrequencyGrid> value) {
        return with(setup().withBands(value));
    }

    /** What is connected to the ports. */
    default Drive drive() {
        return setup().drive();
    }

    default Design withDrive(Drive value) {
        return with(setup().withDrive(value));
    }

    default Design withRadar(Optional<Radar> value) {
        return with(setup().withRadar(value));
    }

    /** Without all that is applied after solving: designs that are equal in this have one solution. */
    default Design undriven() {
        return frozen().withDrive(Drive.FIRST_PORT).withRadar(Optional.empty());
    }

    /** Where the beam is meant to point, as the direction cosines u and v. */
    default Point aim() {
        return new Point(0, 0);
    }

    /** What is meshed: the layout, less whatever is too large for that and of little effect. */
    default Layout layoutToSolve() {
        return layout();
    }

    /** Whether it has a template's fields, such as {@code substrate.thickness}, for a solver's messages to point at. */
    default boolean isTemplate() {
        return false;
    }
}
