package org.patchbench.model.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.edit.PartEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.library.BoardStack;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.StackLayer;
import org.patchbench.model.project.Substrate;

/** Edits of a layout's stack as a whole. What cannot be done throws IllegalArgumentException with a message for the user. */
public record StackEdits(EditingDomain domain, DrawnLayout layout) {
    /** A new layout with a plane, a laminate and an empty copper layer. */
    public static Command addEmpty(EditingDomain domain, Project project) {
        return Edit.of(
                        "Add Empty Layout",
                        List.of(
                                () -> Edits.add(domain, project, Literals.PROJECT__LAYOUTS),
                                () -> PartEdits.remove(
                                        domain,
                                        project.getLayouts()
                                                .getLast()
                                                .getPorts()
                                                .getFirst()),
                                () -> PartEdits.remove(
                                        domain,
                                        LayoutEdits.coppers(project.getLayouts().getLast())
                                                .getLast()
                                                .getShapes()
                                                .getFirst())),
                        List.of())
                .command();
    }

    /**
     * A dielectric gets a laminate, and air or a cover is replaced by one.
     *
     * @param laminate which joins the project, unless that has its like
     */
    public Edit withLaminate(StackLayer layer, Substrate laminate) {
        List<Supplier<Command>> steps = new ArrayList<>();
        Substrate used = adopted(laminate, new ArrayList<>(), steps);
        if (layer instanceof DielectricLayer) {
            steps.add(() -> new SetCommand(domain, layer, Literals.DIELECTRIC_LAYER__SUBSTRATE, used));
            return Edit.of("Change Laminate", steps, List.of(layer));
        }
        EObject made = NewParts.create(Literals.DIELECTRIC_LAYER, Map.of("substrate", used));
        steps.add(() -> replacing(layer, made));
        return Edit.of("Change Laminate", steps, List.of(made));
    }

    /** A dielectric or a cover is replaced by air of its height, with its formula if it has one. */
    public Edit withAir(StackLayer layer) {
        Expression height = layer instanceof DielectricLayer it
                ? Optional.ofNullable(it.getSubstrate())
                        .map(Substrate::getThickness)
                        .orElse(null)
                : (Expression) layer.eGet(NumberCell.of(layer, "thickness").feature());
        EObject air = NewParts.create(Literals.AIR_LAYER, height == null ? Map.of() : Map.of("thickness", height));
        return Edit.of("Change to Air", List.of(() -> replacing(layer, air)), List.of(air));
    }

    /**
     * A board house's stack takes the place of all from the lowest copper to the uppermost. The lowest and the uppermost
     * copper stay outermost, and any between them follow from the top. A new inner layer is empty.
     */
    public Edit withBoard(BoardStack stack, Unit unit) {
        List<CopperLayer> coppers = new ArrayList<>(LayoutEdits.coppers(layout));
        int wanted = stack.plies().size() + 1;
        List<CopperLayer> spare = coppers.stream()
                .skip(1)
                .limit(Math.max(0, coppers.size() - 2L))
                .filter(this::isUnused)
                .limit(Math.max(0, coppers.size() - wanted))
                .toList();
        coppers.removeAll(spare);
        if (coppers.size() > wanted) {
            throw new IllegalArgumentException(
                    "The layout uses " + coppers.size() + " copper layers, and this stack has " + wanted + ".");
        }
        List<StackLayer> old = layout.getLayers();
        int low = coppers.isEmpty() ? old.size() : old.indexOf(coppers.getFirst());
        int high = coppers.isEmpty() ? old.size() : old.indexOf(coppers.getLast()) + 1;
        while (coppers.size() < wanted) {
            List<String> names = coppers.stream().map(Field::nameOf).toList();
            String name = coppers.size() < 2 ? "copper" : "inner " + (coppers.size() - 1);
            coppers.add(Math.min(1, coppers.size()), (CopperLayer)
                    NewParts.create(Literals.COPPER_LAYER, Map.of("name", Projects.unusedName(name, names))));
        }
        List<Supplier<Command>> steps = new ArrayList<>();
        List<Substrate> added = new ArrayList<>();
        List<Substrate> plies = stack.plies().stream()
                .map(ply -> adopted(substrate(ply, stack.source(), unit), added, steps))
                .toList();
        List<EObject> layers = new ArrayList<>();
        for (int i = 0; i < wanted; i++) {
            CopperLayer copper = coppers.get(i);
            layers.add(copper);
            // Copper has the foil of the laminate under it, which is wrong only for the layer under a core.
            Object foil = i > 0 && i < plies.size() - 1 ? plies.get(i) : SetCommand.UNSET_VALUE;
            steps.add(() -> new SetCommand(domain, copper, Literals.COPPER_LAYER__FOIL, foil));
            plies.stream()
                    .skip(i)
                    .findFirst()
                    .ifPresent(ply -> layers.add(NewParts.create(Literals.DIELECTRIC_LAYER, Map.of("substrate", ply))));
        }
        List<StackLayer> replaced = List.copyOf(old.subList(low, high));
        steps.add(() -> new RemoveCommand(domain, layout, Literals.DRAWN_LAYOUT__LAYERS, replaced));
        steps.add(() -> new AddCommand(domain, layout, Literals.DRAWN_LAYOUT__LAYERS, layers, low));
        return Edit.of("Use " + stack.name(), steps, List.of());
    }

    private boolean isUnused(CopperLayer copper) {
        return !copper.isPlane()
                && copper.getShapes().isEmpty()
                && layout.eContents().stream()
                        .noneMatch(part -> Field.of(part.eClass()).stream()
                                .anyMatch(field ->
                                        field.namesCopper() && field.text(part).equalsIgnoreCase(copper.getName())));
    }

    private Command replacing(StackLayer old, EObject made) {
        return new SetCommand(
                domain,
                layout,
                Literals.DRAWN_LAYOUT__LAYERS,
                made,
                layout.getLayers().indexOf(old));
    }

    private Substrate substrate(BoardStack.Ply ply, String source, Unit unit) {
        Substrate substrate = (Substrate) NewParts.create(
                Literals.SUBSTRATE,
                Map.of(
                        "name", ply.name(),
                        "permittivity", Quantity.of(ply.permittivity(), Kind.NUMBER),
                        "lossTangent", Quantity.of(ply.lossTangent(), Kind.NUMBER),
                        "thickness", Quantity.of(ply.thickness(), unit),
                        "copperThickness", Quantity.of(ply.foil(), Unit.MICROMETRE)));
        substrate.setSource(source);
        return substrate;
    }

    private Substrate adopted(Substrate wanted, List<Substrate> added, List<Supplier<Command>> steps) {
        Project project = (Project) layout.eContainer();
        List<Substrate> known =
                Stream.concat(project.getSubstrates().stream(), added.stream()).toList();
        return known.stream()
                .filter(it -> Field.nameOf(it).startsWith(wanted.getName())
                        && Designs.of(it).withName("").equals(Designs.of(wanted).withName("")))
                .findFirst()
                .orElseGet(() -> {
                    wanted.setName(Projects.unusedName(
                            wanted.getName(), known.stream().map(Field::nameOf).toList()));
                    added.add(wanted);
                    steps.add(() -> new AddCommand(domain, project, Literals.PROJECT__SUBSTRATES, wanted));
                    return wanted;
                });
    }
}
