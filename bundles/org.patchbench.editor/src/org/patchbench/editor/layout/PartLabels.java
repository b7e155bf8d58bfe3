package org.patchbench.editor.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.AirLayer;
import org.patchbench.model.project.CopperLayer;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.DrawnBoard;
import org.patchbench.model.project.DrawnLayout;
import org.patchbench.model.project.DrawnPort;
import org.patchbench.model.project.DrawnShape;
import org.patchbench.model.project.DrawnVia;
import org.patchbench.model.project.DrawnWall;
import org.patchbench.model.project.MountingHole;
import org.patchbench.model.project.StackLayer;
import org.patchbench.model.project.Sweep;
import org.patchbench.model.project.ViaFence;

/** A node's words and icon. It is marked if it, or anything under it, has a problem. */
final class PartLabels extends ColumnLabelProvider {
    private final PartContent content;
    private final ResourceManager images;
    private final Map<Object, Boolean> errors = new HashMap<>();

    PartLabels(PartContent content, Control owner) {
        this.content = content;
        images = JFaceResources.managerFor(owner);
    }

    /** Returns the marked nodes, and whether each has an error and not just a warning. */
    Map<Object, Boolean> mark(List<ModelProblem> problems) {
        errors.clear();
        for (ModelProblem problem : problems) {
            if (LayoutEdits.layoutOf(problem.object()).isPresent()) {
                for (Object node = Branches.nodeOf(problem.object()); node != null; node = content.getParent(node)) {
                    errors.merge(node, problem.isError(), Boolean::logicalOr);
                }
            }
        }
        return Map.copyOf(errors);
    }

    @Override
    public String getText(Object node) {
        if (node instanceof Folder folder) {
            return Field.label(folder.list());
        }
        EObject element = (EObject) node;
        String type = Field.label(element.eClass());
        return switch (element) {
            case DrawnLayout layout -> Elements.name(layout);
            case CopperLayer copper -> Elements.name(copper) + (copper.isPlane() ? " (plane)" : "");
            case DrawnPort port ->
                (((DrawnLayout) port.eContainer()).getPorts().indexOf(port) + 1) + " " + type + details(port);
            case DrawnShape shape when shape.isCut() -> "Cut " + type.toLowerCase(Locale.ROOT) + details(shape);
            default -> type + details(element);
        };
    }

    /** Names and expressions may be longer than any tree is wide. */
    @Override
    public String getToolTipText(Object node) {
        return Widgets.literal(getText(node));
    }

    /** What tells it from its siblings: its name, or else its port, its layers, or the values that it must have. */
    private static String details(EObject element) {
        List<Predicate<Field>> telling = List.of(
                field -> "name".equals(field.feature().getName()),
                field -> "port".equals(field.feature().getName()),
                Field::namesCopper,
                field -> Set.of("length", "width").contains(field.feature().getName())
                        && !(element instanceof DielectricLayer),
                field -> "thickness".equals(field.feature().getName()),
                Field::isRequired,
                field -> field.kind().isPresent() && element.eIsSet(field.feature()));
        for (Predicate<Field> test : telling) {
            List<Field> fields = Field.of(element.eClass()).stream()
                    .filter(test.and(field -> !field.text(element).isBlank()))
                    .toList();
            if (!fields.isEmpty()) {
                String first = fields.getFirst().feature().getName();
                String joint =
                        "length".equals(first) ? " × " : Set.of("from", "start").contains(first) ? " to " : ", ";
                return fields.stream()
                        .map(field -> field.text(element))
                        .collect(Collectors.joining(joint, "port".equals(first) ? ": port " : ": ", ""));
            }
        }
        return "";
    }

    @Override
    public Image getImage(Object node) {
        ImageDescriptor plain = Icons.descriptor(icon(node));
        Boolean error = errors.get(node);
        if (error == null) {
            return images.get(plain);
        }
        ImageDescriptor mark = PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(error ? ISharedImages.IMG_DEC_FIELD_ERROR : ISharedImages.IMG_DEC_FIELD_WARNING);
        return images.get(new DecorationOverlayIcon(plain, mark, IDecoration.BOTTOM_LEFT));
    }

    private static String icon(Object node) {
        return switch (node) {
            case Folder folder -> "folder";
            case DrawnLayout layout -> "layout";
            case CopperLayer copper -> "copper";
            case AirLayer air -> "air";
            case StackLayer other -> "dielectric";
            case DrawnShape shape -> shape.isCut() ? "cut" : "shape";
            case DrawnPort port -> "port";
            case DrawnVia via -> "via";
            case ViaFence fence -> "via";
            case DrawnWall wall -> "via";
            case MountingHole hole -> "hole";
            case DrawnBoard board -> "dielectric";
            case Sweep sweep -> "s11";
            default -> "circuit";
        };
    }
}
