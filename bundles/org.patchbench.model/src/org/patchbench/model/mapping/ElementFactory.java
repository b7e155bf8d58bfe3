package org.patchbench.model.mapping;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.network.FrequencyGrid;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.field.Field;
import org.patchbench.model.library.Laminate;
import org.patchbench.model.project.Antenna;
import org.patchbench.model.project.Board;
import org.patchbench.model.project.Conductor;
import org.patchbench.model.project.Cover;
import org.patchbench.model.project.DielectricPoint;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Finish;
import org.patchbench.model.project.Neighbour;
import org.patchbench.model.project.Pin;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Substrate;
import org.patchbench.model.project.Sweep;

/** Makes model elements from a design, with dimensions rounded to the digits that matter. */
public final class ElementFactory {
    private final Unit lengthUnit;
    private final Substrates substrates;
    private final boolean exact;

    /** @param project whose substrates are used where they fit; it is not changed */
    public ElementFactory(Project project, Unit lengthUnit) {
        this(project, lengthUnit, false);
    }

    /** @param exact whether lengths and angles keep all their digits, as those of edges that must meet have to */
    public ElementFactory(Project project, Unit lengthUnit, boolean exact) {
        this.exact = exact;
        this.lengthUnit = lengthUnit;
        substrates = new Substrates(project);
    }

    /** Those that the elements made so far refer to, and that the project still lacks. */
    public List<Substrate> newSubstrates() {
        return substrates.added();
    }

    public Antenna antenna(PatchDesign design) {
        Antenna antenna = (Antenna)
                create(Literals.ANTENNA, design.frequency().orElse(Double.NaN), design.airGap(), design.reference());
        antenna.setName(design.name());
        antenna.setSubstrate(substrateFor(design.substrate()));
        antenna.eSet(Literals.ANTENNA__SHAPE, template(design.shape()));
        antenna.eSet(Literals.ANTENNA__FEED, template(design.feed()));
        design.pins().forEach(pin -> antenna.getPins().add((Pin) ByName.write(pin, Literals.PIN, this)));
        design.neighbours()
                .forEach(at -> antenna.getNeighbours().add((Neighbour) ByName.write(at, Literals.NEIGHBOUR, this)));
        design.cover().ifPresent(it -> antenna.setCover((Cover) ByName.write(it, Literals.COVER, this)));
        design.board().ifPresent(it -> antenna.setBoard((Board) ByName.write(it, Literals.BOARD, this)));
        design.sweep().map(this::sweep).ifPresent(antenna::setSweep);
        design.setup().radar().map(Radars::element).ifPresent(antenna::setRadar);
        return antenna;
    }

    public DrawnLayout layout(DrawnDesign design) {
        DrawnLayout layout = (DrawnLayout) ByName.write(design, Literals.DRAWN_LAYOUT, this);
        layout.setName(design.name());
        set(layout, Literals.SUBJECT__OPERATING_FREQUENCY, design.frequency().orElse(Double.NaN));
        set(layout, Literals.SUBJECT__REFERENCE, design.reference());
        design.sweep().map(this::sweep).ifPresent(layout::setSweep);
        design.setup().radar().map(Radars::element).ifPresent(layout::setRadar);
        return layout;
    }

    Sweep sweep(FrequencyGrid grid) {
        Sweep sweep = (Sweep) create(Literals.SWEEP, grid.start(), grid.stop(), grid.points());
        sweep.setPoints(Quantity.of(grid.points(), Kind.COUNT));
        return sweep;
    }

    /** A new element, whatever the project has. */
    public Substrate substrate(org.patchbench.core.design.Substrate value) {
        Metal metal = value.metal().isPerfect() ? Metal.COPPER : value.metal();
        boolean aluminium = metal.conductivity() == Designs.ALUMINIUM;
        boolean named = aluminium || metal.conductivity() == Metal.COPPER.conductivity();
        Substrate substrate = (Substrate) create(
                Literals.SUBSTRATE,
                value.permittivity(),
                value.permittivityXY().orElse(Double.NaN),
                value.lossTangent(),
                value.dispersion().frequency().orElse(Double.NaN),
                value.thickness(),
                named ? Double.NaN : metal.conductivity(),
                metal.thickness(),
                metal.roughness());
        substrate.setName(value.name());
        value.dispersion()
                .points()
                .forEach(point -> substrate.getPoints().add((DielectricPoint)
                        ByName.write(point, Literals.DIELECTRIC_POINT, this)));
        substrate.setConductor(
                value.metal().isPerfect() ? Conductor.PERFECT : aluminium ? Conductor.ALUMINIUM : Conductor.COPPER);
        Finish finish = Finish.valueOf(metal.finish().name());
        if (finish != substrate.getFinish()) {
            substrate.setFinish(finish);
        }
        Laminate.of(value).ifPresent(laminate -> substrate.setSource(laminate.source()));
        return substrate;
    }

    @Nullable
    Substrate substrateFor(org.patchbench.core.design.Substrate value) {
        return substrates.holding(value, this::substrate);
    }

    private EObject template(Object part) {
        EClass type =
                (EClass) ProjectPackage.eINSTANCE.getEClassifier(part.getClass().getSimpleName());
        return ByName.write(part, type, this);
    }

    /** @param values in SI, one for each quantity of the class, in its order; NaN and defaults are left unset */
    EObject create(EClass type, double... values) {
        EObject object = EcoreUtil.create(type);
        int next = 0;
        for (Field field : Field.of(type)) {
            if (field.kind().isPresent()) {
                set(object, field.feature(), values[next++]);
            }
        }
        return object;
    }

    /** @param value in SI; NaN and the default are left unset */
    void set(EObject object, EStructuralFeature feature, double value) {
        Kind kind = new Field(feature).kind().orElseThrow();
        boolean isDefault = feature.getDefaultValue() instanceof Quantity usual && usual.si() == value;
        if (Double.isFinite(value) && !isDefault) {
            boolean chosen = kind == Kind.LENGTH && lengthUnit != Unit.MILLIMETRE;
            Quantity rounded = chosen ? Quantity.of(value, lengthUnit) : Quantity.of(value, kind);
            boolean whole = exact && (kind == Kind.LENGTH || kind == Kind.ANGLE) && !(object instanceof Substrate);
            object.eSet(
                    feature,
                    whole ? Quantity.precise(value, kind == Kind.LENGTH ? lengthUnit : rounded.unit()) : rounded);
        }
    }
}
