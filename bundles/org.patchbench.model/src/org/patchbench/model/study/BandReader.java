package org.patchbench.model.study;

import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__AXIAL_RATIO;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__CONE;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__FRONT_TO_BACK;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__GAIN;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__ISOLATION;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__PORT;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__REALISED_GAIN;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__RETURN_LOSS;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__SENSE;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__SIDE_LOBES;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__START;
import static org.patchbench.model.project.ProjectPackage.Literals.BAND_LIMITS__STOP;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patchbench.antennas.drawn.DrawnLimits;
import org.patchbench.core.design.Limits;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.solver.Polarization;
import org.patchbench.model.project.BandLimits;
import org.patchbench.model.project.Sense;
import org.patchbench.model.variables.Values;
import org.patchbench.studies.BandRequirements;
import org.patchbench.studies.Criterion;

/** Reads one band and its limits. */
final class BandReader {
    private static final double MOST_DECIBELS = 60;
    private static final double MOST_ISOLATION = 120;

    private final BandLimits element;
    private final SettingsReader reader;
    private final Map<Criterion, Double> limits = new EnumMap<>(Criterion.class);
    private final Sense sense;
    private final double cone;
    private final OptionalInt port;

    /** @param shared gives whatever the element leaves empty */
    BandReader(BandLimits element, SettingsReader reader, Optional<BandReader> shared) {
        this.element = element;
        this.reader = reader;
        shared.ifPresent(it -> limits.putAll(it.limits));
        // Engineers write these limits both ways: a return loss of 10 dB, or an S11 of −10 dB.
        level(Criterion.RETURN_LOSS, BAND_LIMITS__RETURN_LOSS, Math::abs, 0.1);
        level(Criterion.ISOLATION, BAND_LIMITS__ISOLATION, Math::abs, 0.1);
        level(Criterion.SIDE_LOBES, BAND_LIMITS__SIDE_LOBES, Math::abs, 0.1);
        level(Criterion.GAIN, BAND_LIMITS__GAIN, value -> value, -MOST_DECIBELS);
        level(Criterion.REALISED_GAIN, BAND_LIMITS__REALISED_GAIN, value -> value, -MOST_DECIBELS);
        level(Criterion.AXIAL_RATIO, BAND_LIMITS__AXIAL_RATIO, value -> value, 0.1);
        level(Criterion.FRONT_TO_BACK, BAND_LIMITS__FRONT_TO_BACK, value -> value, 0);
        sense = element.eIsSet(BAND_LIMITS__SENSE)
                ? element.getSense()
                : shared.map(it -> it.sense).orElse(Sense.ANY);
        cone = reader.read(element, BAND_LIMITS__CONE, text -> cone(element, text))
                .or(() -> shared.map(it -> it.cone))
                .orElse(0.0);
        port = element.getPort() == null
                ? shared.map(it -> it.port).orElse(OptionalInt.empty())
                : OptionalInt.of(reader.count(element, BAND_LIMITS__PORT, 1, DrawnLimits.MAX_ITEMS) - 1);
    }

    BandLimits element() {
        return element;
    }

    BandRequirements band() {
        if (element.getStart() == null) {
            reader.error(element, BAND_LIMITS__START, "The band needs a start.");
        }
        double start = frequency(BAND_LIMITS__START).orElse(Double.NaN);
        double stop = frequency(BAND_LIMITS__STOP).orElse(start);
        if (stop < start || stop > 3 * start) {
            reader.error(
                    element,
                    BAND_LIMITS__STOP,
                    "The band's stop is " + element.getStop() + "; it must be from its start, " + element.getStart()
                            + ", to three times that.");
        }
        if (reader.isSound() && cone > 0 && element.getCone() != null && !limits.containsKey(Criterion.AXIAL_RATIO)) {
            reader.error(
                    element,
                    BAND_LIMITS__CONE,
                    "The cone is where the axial ratio must hold: give that limit too, or no cone.");
        }
        Map<Criterion, Double> asked = new EnumMap<>(Criterion.class);
        limits.forEach((criterion, limit) -> asked.put(
                criterion == Criterion.AXIAL_RATIO && cone > 0 ? Criterion.CONE_AXIAL_RATIO : criterion,
                criterion == Criterion.SIDE_LOBES ? -limit : limit));
        return new BandRequirements(
                start,
                stop,
                asked,
                sense == Sense.ANY ? Polarization.LINEAR : Polarization.valueOf(sense.name()),
                cone,
                port);
    }

    private static double cone(BandLimits element, String text) {
        double angle = Values.require(element, BAND_LIMITS__CONE).si();
        if (angle < 0 || Math.toDegrees(angle) > 90 + 1e-9) {
            throw new IllegalArgumentException("The cone is " + text + "; it must be from 0 to 90° from broadside.");
        }
        return Math.min(angle, Math.PI / 2);
    }

    private Optional<Double> frequency(EStructuralFeature feature) {
        return reader.read(element, feature, text -> {
            double value = Values.require(element, feature).si();
            if (value < Limits.MIN_FREQUENCY || value > Limits.MAX_FREQUENCY) {
                throw new IllegalArgumentException("The frequency is " + text + "; it must be from "
                        + Quantity.display(Limits.MIN_FREQUENCY, Kind.FREQUENCY) + " to "
                        + Quantity.display(Limits.MAX_FREQUENCY, Kind.FREQUENCY) + ".");
            }
            return value;
        });
    }

    private void level(Criterion criterion, EStructuralFeature feature, DoubleUnaryOperator tidy, double least) {
        double most = criterion == Criterion.ISOLATION ? MOST_ISOLATION : MOST_DECIBELS;
        reader.read(element, feature, text -> {
                    double value =
                            tidy.applyAsDouble(Values.require(element, feature).si());
                    if (value < least || value >= most) {
                        throw new IllegalArgumentException("The limit is " + text + "; it must be from "
                                + Quantity.display(least, Kind.NUMBER) + " to under "
                                + Quantity.display(most, Kind.NUMBER) + " " + criterion.unit() + ".");
                    }
                    return value;
                })
                .ifPresent(value -> limits.put(criterion, value));
    }
}
