package org.patchbench.editor.study;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.forms.Chooser;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.BandLimits;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.RequiredBand;
import org.patchbench.model.project.RequirementSet;
import org.patchbench.model.study.NewStudies;
import org.patchbench.model.variables.Values;
import org.patchbench.studies.Requirements;
import org.patchbench.synthesis.need.NamedBand;
import org.patchbench.synthesis.need.Passband;

/** The fields of an antenna's requirements, and of each further band. */
record BandForms(SettingsPane form, Document document, RequirementSet set) {
    private static final Map<EAttribute, String> UNITS = Map.of(
            Literals.BAND_LIMITS__RETURN_LOSS, "dB",
            Literals.BAND_LIMITS__GAIN, "dBi",
            Literals.BAND_LIMITS__REALISED_GAIN, "dBi",
            Literals.BAND_LIMITS__AXIAL_RATIO, "dB",
            Literals.BAND_LIMITS__CONE, "broadside",
            Literals.BAND_LIMITS__ISOLATION, "dB",
            Literals.BAND_LIMITS__SIDE_LOBES, "dB",
            Literals.BAND_LIMITS__FRONT_TO_BACK, "dB",
            Literals.BAND_LIMITS__PORT, "all");

    void build() {
        // Requirements that are no band themselves hold only what the bands share, so those come first.
        boolean shared = set.getStart() == null && !set.getBands().isEmpty();
        if (shared) {
            set.getBands().forEach(this::further);
            form.heading("For all bands");
        }
        fields(set, "band");
        form.hint("An empty limit is not checked.");
        if (!shared) {
            set.getBands().forEach(this::further);
        }
        if (set.getBands().size() + (shared ? 0 : 1) < Requirements.MAX_BANDS) {
            form.link(
                    form.body(),
                    "addBand",
                    "Add a band",
                    () -> document.execute(
                            "Add Band",
                            new AddCommand(
                                    document.domain(), set, Literals.REQUIREMENT_SET__BANDS, NewStudies.band(set))));
        }
    }

    private void further(RequiredBand band) {
        int index = set.getBands().indexOf(band);
        form.heading("Band " + (index + (set.getStart() == null ? 1 : 2)));
        fields(band, "band" + index);
        form.link(
                form.body(),
                "removeBand" + index,
                "Remove this band",
                () -> document.execute(
                        "Remove Band",
                        new RemoveCommand(document.domain(), set, Literals.REQUIREMENT_SET__BANDS, band)));
    }

    /** An empty limit shows the one above that holds in its place, or else its unit. */
    private void fields(BandLimits limits, String id) {
        Chooser<Optional<NamedBand>> common = form.chooser(
                form.body(),
                id,
                "Fills in the ends of a common band",
                band -> band.map(NamedBand::title).orElse("Custom band"),
                band -> band.ifPresent(chosen -> choose(limits, chosen.band())));
        form.onUpdate(() -> common.show(
                Stream.concat(
                                Stream.of(Optional.<NamedBand>empty()),
                                NamedBand.all().stream().map(Optional::of))
                        .toList(),
                named(limits)));
        form.fields(
                limits,
                Field.of(limits.eClass()).stream()
                        .map(Field::feature)
                        .filter(EAttribute.class::isInstance)
                        .toList());
        form.placeholder(limits, Literals.BAND_LIMITS__STOP, () -> "one frequency");
        UNITS.forEach((feature, unit) ->
                form.placeholder(limits, feature, () -> set.eIsSet(feature) ? new Field(feature).text(set) : unit));
    }

    /** The one that has these ends, to the hertz. */
    private static Optional<NamedBand> named(BandLimits limits) {
        if (limits.getStart() == null || limits.getStop() == null) {
            return Optional.empty();
        }
        double start = Math.rint(Values.si(limits, Literals.BAND_LIMITS__START));
        double stop = Math.rint(Values.si(limits, Literals.BAND_LIMITS__STOP));
        return NamedBand.all().stream()
                .filter(it -> it.band().start() == start && it.band().stop() == stop)
                .findFirst();
    }

    private void choose(BandLimits limits, Passband band) {
        CompoundCommand command = new CompoundCommand();
        command.append(SetCommand.create(
                document.domain(),
                limits,
                Literals.BAND_LIMITS__START,
                Quantity.precise(band.start(), Unit.MEGAHERTZ)));
        command.append(SetCommand.create(
                document.domain(), limits, Literals.BAND_LIMITS__STOP, Quantity.precise(band.stop(), Unit.MEGAHERTZ)));
        document.execute("Set Band", command);
    }
}
