package org.patchbench.model.study;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.core.design.Design;
import org.patchbench.core.design.DesignField;
import org.patchbench.core.design.Parameter;
import org.patchbench.core.design.Parameters;
import org.patchbench.core.math.Rounding;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Range;
import org.patchbench.core.quantity.Unit;
import org.patchbench.core.solver.Polarization;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.BandLimits;
import org.patchbench.model.project.OptimiserStudy;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.RequiredBand;
import org.patchbench.model.project.RequirementSet;
import org.patchbench.model.project.Sense;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.SweepStudy;
import org.patchbench.model.project.Variation;
import org.patchbench.model.variables.Values;

/** Requirements and studies with values that suit an antenna, which must be free of errors. */
public final class NewStudies {
    /** How the id of a dimension of a template's patch, or of a drawn shape, begins. */
    private static final String SHAPE = "(shape|.*\\.shapes\\[\\d+])\\.";

    private NewStudies() {}

    /** The next band, above the last one and as wide, for the user to move. */
    public static RequiredBand band(RequirementSet set) {
        BandLimits last = set.getBands().isEmpty() ? set : set.getBands().getLast();
        double start = Values.si(last, ProjectPackage.Literals.BAND_LIMITS__START);
        double stop = Values.si(last, ProjectPackage.Literals.BAND_LIMITS__STOP);
        RequiredBand band = ProjectFactory.eINSTANCE.createRequiredBand();
        if (set.getStart() == null && !set.getBands().isEmpty()) {
            // Such a set may share no limit, and a band without any is an error.
            BandLimits first = set.getBands().getFirst();
            ProjectPackage.Literals.BAND_LIMITS.getEAttributes().stream()
                    .filter(limit -> first.eIsSet(limit) && !limit.equals(ProjectPackage.Literals.BAND_LIMITS__STOP))
                    .forEach(limit -> band.eSet(limit, first.eGet(limit)));
        }
        if (stop > start) {
            band.setStart(Quantity.of(stop, Kind.FREQUENCY));
            band.setStop(Quantity.of(2 * stop - start, Kind.FREQUENCY));
        } else if (start > 0) {
            band.setStart(Quantity.of(start, Kind.FREQUENCY));
        }
        return band;
    }

    /** A return loss of 10 dB over a band in hertz, and 3 dB of axial ratio if it is circular. */
    public static RequirementSet requirements(double start, double stop, Polarization sense) {
        RequirementSet set = ProjectFactory.eINSTANCE.createRequirementSet();
        double step = Math.max((stop - start) / 4, stop / 5000);
        Quantity first = Quantity.of(Rounding.toStep(start, step), Kind.FREQUENCY);
        set.setStart(first);
        set.setStop(first.withSi(Rounding.toStep(stop, step)));
        set.setReturnLoss(Quantity.of(10, Kind.LEVEL));
        if (sense != Polarization.LINEAR) {
            set.setAxialRatio(Quantity.of(3, Kind.LEVEL));
            set.setSense(Sense.valueOf(sense.name()));
        }
        return set;
    }

    public static SweepStudy sweep(Subject antenna) {
        SweepStudy study = ProjectFactory.eINSTANCE.createSweepStudy();
        next(antenna, List.of()).ifPresent(study.getVariables()::add);
        return study;
    }

    /** Over what sets the frequency and the match, and the polarisation if the corners are cut. */
    public static OptimiserStudy optimiser(Subject antenna) {
        OptimiserStudy study = ProjectFactory.eINSTANCE.createOptimiserStudy();
        int count = Math.max(2, Designs.of(antenna).tuners().size());
        for (int i = 0; i < count; i++) {
            next(antenna, study.getVariables()).ifPresent(study.getVariables()::add);
        }
        return study;
    }

    /** For the most useful parameter that is not varied yet. */
    public static Optional<Variation> next(Subject antenna, List<Variation> present) {
        Design design = Designs.of(antenna);
        List<Parameter> all = Parameters.of(design);
        Stream<Parameter> tuners = design.tuners().stream().flatMap(id -> Parameters.find(design, id).stream());
        return Stream.of(tuners, all.stream().filter(it -> it.value() != 0), all.stream())
                .flatMap(some -> some)
                .filter(it -> present.stream().noneMatch(taken -> it.id().equalsIgnoreCase(taken.getParameter())))
                .findFirst()
                .map(it -> variable(antenna, it));
    }

    /** Round the present value: narrowly for what sets the frequency, widely for the rest. */
    public static Variation variable(Subject antenna, Parameter parameter) {
        // A variable is treated like the first field that follows it.
        Design design = Designs.of(antenna);
        String id = design.formulas().following(parameter.id()).stream()
                .min(Comparator.comparing(field -> !field.matches(SHAPE + ".*")))
                .orElse(parameter.id());
        boolean tunes = id.matches(SHAPE + "(length|width|radius)|.*permittivity|.*frequency")
                || design.isTemplate() && id.equals(design.tuners().getFirst());
        double value = parameter.value();
        double reach = value == 0
                ? parameter.kind() == Kind.LENGTH
                        ? design.radiator().length() / 20
                        : parameter.kind() == Kind.ANGLE ? Math.toRadians(40) : 0.004
                : Math.abs(value) * (tunes ? 0.03 : 0.25);
        Unit unit = SettingsReader.unit(antenna, parameter);
        double size = new Quantity(BigDecimal.ONE, unit).si();
        // Eight round steps, about a round centre.
        double step = Rounding.toDigits(reach / size / 4, 1);
        double from = Rounding.toStep(value / size, step) - 4 * step;
        if (value >= 0 && !isSigned(design, id)) {
            from = Math.max(from, id.endsWith("permittivity") ? 1 : 0);
        }
        Variation variable = ProjectFactory.eINSTANCE.createVariation();
        variable.setParameter(parameter.id());
        variable.setFrom(Quantity.of(from * size, unit).toString());
        variable.setTo(Quantity.of((from + 8 * step) * size, unit).toString());
        return variable;
    }

    /** An angle, a place or a step may be negative. */
    private static boolean isSigned(Design design, String id) {
        return id.matches(".*(\\.[xy][12]?|step[XY]|etching)")
                || Stream.ofNullable(DesignField.all(design).get(id))
                        .flatMap(field -> field.declared().stream())
                        .anyMatch(it -> it.kind() == Kind.ANGLE
                                || it.range() == Range.COORDINATE
                                || it.range() == Range.SIGNED_SIZE);
    }

    /** The parameter's present value, in the unit that it was typed in. */
    public static String text(Subject antenna, Parameter parameter) {
        return Quantity.of(parameter.value(), SettingsReader.unit(antenna, parameter))
                .toString();
    }
}
