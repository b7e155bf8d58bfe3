package org.patchbench.model.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.patchbench.model.field.Field;
import org.patchbench.model.project.Element;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;

/** Builds the model from nodes, guided by the Ecore classes. Whatever has no place in it is refused, not dropped. */
final class ProjectBinder {
    private record Link(EObject owner, EReference reference, String name) {}

    private record Name(EClass type, String text) {
        Name lowered() {
            return new Name(type, text.toLowerCase(Locale.ROOT));
        }
    }

    private final List<Link> links = new ArrayList<>();

    Project bind(Node root) {
        return (Project) element(root, ProjectPackage.Literals.PROJECT);
    }

    /** Names refer to the nearest project round them: a measurement holds one of its own. */
    private static void resolve(Project project, List<Link> links) {
        Map<Name, EObject> exact = new HashMap<>();
        Map<Name, List<EObject>> anyCase = new HashMap<>();
        for (EObject item : project.eContents()) {
            Name name = new Name(
                    item instanceof Subject ? ProjectPackage.Literals.SUBJECT : item.eClass(), Field.nameOf(item));
            exact.putIfAbsent(name, item);
            anyCase.computeIfAbsent(name.lowered(), key -> new ArrayList<>()).add(item);
        }
        for (Link link : links) {
            Name wanted = new Name(link.reference.getEReferenceType(), link.name);
            List<EObject> similar = anyCase.getOrDefault(wanted.lowered(), List.of());
            link.owner.eSet(
                    link.reference,
                    exact.computeIfAbsent(wanted, name -> similar.size() == 1 ? similar.getFirst() : missing(name)));
        }
        links.clear();
    }

    /** Stands outside the project and keeps the name, to be reported and saved again. */
    private static EObject missing(Name name) {
        EObject item = EcoreUtil.create(name.type.isAbstract() ? ProjectPackage.Literals.ANTENNA : name.type);
        item.eSet(name.type.getEStructuralFeature("name"), name.text);
        return item;
    }

    private Element element(Node node, EClass type) {
        Element element = (Element) EcoreUtil.create(type);
        int outerLinks = links.size();
        SourceLines lines = new SourceLines(node.line);
        if (node.textLine > 0) {
            throw new Damage(
                    node.textLine,
                    "The text " + Damage.quote(node.text.toString()) + " has no place in <" + node.name
                            + ">: make it a comment or remove it.");
        }
        node.attributes.forEach((name, attribute) -> {
            Field field = field(type, node, name, false, attribute.line());
            requireUnset(element, field, node, attribute.line());
            lines.put(field.feature(), attribute.line());
            setAttribute(element, field, attribute);
        });
        List<String> strayComments = new ArrayList<>();
        for (Node child : node.children) {
            Field field = field(type, node, child.name, true, child.line);
            requireUnset(element, field, node, child.line);
            if (field.feature() instanceof EReference reference) {
                child.commentsBefore.addAll(0, strayComments);
                strayComments.clear();
                setChild(element, reference, element(child, typeOf(child, field, reference)));
            } else {
                element.eSet(field.feature(), text(child));
                Stream.of(child.commentsBefore, child.commentsInside, child.commentsAfter)
                        .forEach(strayComments::addAll);
            }
        }
        element.getCommentsBefore().addAll(node.commentsBefore);
        element.getCommentsInside().addAll(strayComments);
        element.getCommentsInside().addAll(node.commentsInside);
        element.getCommentsAfter().addAll(node.commentsAfter);
        element.eAdapters().add(lines);
        if (element instanceof Project project) {
            resolve(project, links.subList(outerLinks, links.size()));
        }
        return element;
    }

    private void setAttribute(EObject owner, Field field, Node.Attribute attribute) {
        if (field.feature() instanceof EReference reference) {
            links.add(new Link(owner, reference, attribute.value().strip()));
            owner.eSet(reference, missing(new Name(reference.getEReferenceType(), attribute.value())));
            return;
        }
        try {
            owner.eSet(field.feature(), field.parse(attribute.value()));
        } catch (IllegalArgumentException e) {
            throw new Damage(attribute.line(), field.nameInFile() + ": " + e.getMessage(), e);
        }
    }

    @SuppressWarnings("unchecked") // A containment list holds EObjects.
    private static void setChild(EObject owner, EReference reference, EObject child) {
        if (reference.isMany()) {
            ((InternalEList<EObject>) owner.eGet(reference)).addUnique(child);
        } else {
            owner.eSet(reference, child);
        }
    }

    private static String text(Node node) {
        if (!node.attributes.isEmpty() || !node.children.isEmpty()) {
            throw new Damage(node.line, "<" + node.name + "> can hold only text.");
        }
        return node.text.toString();
    }

    private static void requireUnset(EObject owner, Field field, Node node, int line) {
        if (!field.feature().isMany() && owner.eIsSet(field.feature())) {
            throw new Damage(line, "<" + node.name + "> has more than one " + field.nameInFile() + ".");
        }
    }

    private static Field field(EClass type, Node owner, String name, boolean isElement, int line) {
        List<String> known = new ArrayList<>();
        for (Field field : Field.inFile(type)) {
            if (field.isElement() == isElement) {
                Collection<String> names = field.tags().isEmpty()
                        ? List.of(field.nameInFile())
                        : field.tags().keySet();
                if (names.stream().anyMatch(name::equalsIgnoreCase)) {
                    return field;
                }
                known.addAll(names);
            }
        }
        throw new Damage(
                line,
                "<" + owner.name + "> has the unknown " + (isElement ? "element " : "attribute ") + Damage.quote(name)
                        + "; it takes " + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
    }

    private static EClass typeOf(Node node, Field field, EReference reference) {
        for (Map.Entry<String, EClass> tag : field.tags().entrySet()) {
            if (tag.getKey().equalsIgnoreCase(node.name)) {
                return tag.getValue();
            }
        }
        Node.Attribute stated = node.attributes.remove(Node.TYPE);
        if (stated == null && !reference.getEReferenceType().isAbstract()) {
            return reference.getEReferenceType();
        }
        List<EClass> choices = Field.choices(reference);
        for (EClass choice : choices) {
            if (stated != null && choice.getName().equalsIgnoreCase(stated.value())) {
                return choice;
            }
        }
        String known = choices.stream().map(ProjectWriter::typeName).collect(Collectors.joining(", "));
        String fault = stated == null ? "has no xsi:type" : "has the unknown type " + Damage.quote(stated.value());
        throw new Damage(
                stated == null ? node.line : stated.line(),
                "<" + node.name + "> " + fault + "; it must be one of " + known + ".");
    }
}
