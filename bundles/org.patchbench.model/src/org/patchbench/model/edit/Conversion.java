package org.patchbench.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.patchbench.antennas.array.ArrayConversion;
import org.patchbench.antennas.array.ArrayDesign;
import org.patchbench.antennas.drawn.DrawnDesign;
import org.patchbench.antennas.drawn.DrawnLimits;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.core.design.Design;
import org.patchbench.core.layout.Layout;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.mapping.DriveMapping;
import org.patchbench.model.mapping.ElementFactory;
import org.patchbench.model.mapping.Members;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.measure.MeasuredBoards;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.Element;
import org.patchbench.model.project.MeasuredBoard;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;

/** Convert to Layout: turns an antenna or an array into a drawn layout whose dimensions are expressions of its variables. */
public final class Conversion {
    private Conversion() {}

    /**
     * The layout takes the subject's place, with its name, notes, studies and measurements. An antenna that an array
     * repeats stays, and the layout gets a name of its own.
     *
     * @throws IllegalArgumentException with a message for the user, if the subject has errors or cannot be converted
     */
    public static Command toLayout(EditingDomain domain, Subject subject) {
        Project project = (Project) subject.eContainer();
        DrawnLayout layout = layout(subject);
        layout.getMeasurements().forEach(Conversion::convertAsBuilt);
        CompoundCommand command = new CompoundCommand("Convert to Layout");
        if (Members.isMember(subject)) {
            layout.setName(Projects.unusedName(
                    subject.getName() + " layout",
                    Projects.subjects(project).stream().map(Subject::getName).toList()));
        } else {
            command.append(new RemoveCommand(domain, project, subject.eContainmentFeature(), subject));
        }
        command.append(new AddCommand(domain, project, Literals.PROJECT__LAYOUTS, layout));
        return command;
    }

    /** So that the fit solves the board as the layout is solved, and its correction is one of the layout. */
    private static void convertAsBuilt(MeasuredBoard board) {
        try {
            if (!(MeasuredBoards.built(board) instanceof DrawnDesign)) {
                Project built = board.getBuilt();
                DrawnLayout layout = layout(Projects.subjects(built).getLast());
                built.getArrays().clear();
                built.getAntennas().clear();
                built.getLayouts().clear();
                built.getLayouts().add(layout);
            }
        } catch (IllegalArgumentException ignored) {
            // A damaged board stays as it is, and whatever reads it reports it.
        }
    }

    private static DrawnLayout layout(Subject subject) {
        for (ModelProblem problem : ModelChecks.of(subject)) {
            if (problem.isError()) {
                throw new IllegalArgumentException(problem.place() + ": " + problem.message());
            }
        }
        Design design = Designs.of(subject);
        if (design instanceof DrawnDesign) {
            throw new IllegalArgumentException("\"" + subject.getName() + "\" is a layout already.");
        }
        Layout made = design.layout();
        if (made.ports().size() > DrawnLimits.MAX_ITEMS || made.vias().size() > DrawnLimits.MAX_VIAS) {
            throw new IllegalArgumentException("\"" + subject.getName() + "\" has "
                    + made.ports().size() + " ports and " + made.vias().size() + " vias; a layout may have "
                    + DrawnLimits.MAX_ITEMS + " and " + DrawnLimits.MAX_VIAS + ".");
        }
        DrawnLayout layout = shared(subject);
        Takeover fields = new Takeover(subject, design, layout);
        if (design instanceof ArrayDesign array && !ArrayConversion.hasSketch(array)) {
            trace(array, (Project) subject.eContainer(), layout);
        } else {
            LayoutSketch sketch =
                    new LayoutSketch(layout, fields, new ConvertedStack(design, made, fields).addTo(layout));
            if (design instanceof ArrayDesign array) {
                ArrayConversion.sketch(array, sketch);
            } else {
                ((PatchDesign) design).sketch(sketch);
            }
        }
        fields.finish();
        // Taper, steering and sequential rotation become the amplitude and phase of each port.
        if (design instanceof ArrayDesign array && array.plan().network().isEmpty()) {
            DriveMapping.state(layout, array.drive().sources());
        }
        return layout;
    }

    /** What is drawn, routed or taken from other arrays has no variables of its own to keep. */
    private static void trace(ArrayDesign array, Project project, DrawnLayout layout) {
        DrawnLayout traced = new ElementFactory(project, Unit.MILLIMETRE, true).layout(ArrayConversion.traced(array));
        for (EReference part : Literals.DRAWN_LAYOUT.getEReferences()) {
            Object value = traced.eGet(part);
            layout.eSet(part, value instanceof Collection<?> items ? List.copyOf(items) : value);
        }
    }

    /** With a copy of all that every subject has but its variables, and of the comments on the parts that it lacks. */
    private static DrawnLayout shared(Subject subject) {
        DrawnLayout layout = ProjectFactory.eINSTANCE.createDrawnLayout();
        Subject copy = EcoreUtil.copy(subject);
        for (EStructuralFeature feature : Literals.SUBJECT.getEAllStructuralFeatures()) {
            if (copy.eIsSet(feature) && feature != Literals.SUBJECT__VARIABLES) {
                Object value = copy.eGet(feature);
                layout.eSet(feature, value instanceof Collection<?> items ? List.copyOf(items) : value);
            }
        }
        copy.eAllContents().forEachRemaining(part -> {
            if (part instanceof Element element && !(part instanceof Variable)) {
                Stream.of(element.getCommentsBefore(), element.getCommentsInside(), element.getCommentsAfter())
                        .forEach(layout.getCommentsInside()::addAll);
            }
        });
        return layout;
    }
}
