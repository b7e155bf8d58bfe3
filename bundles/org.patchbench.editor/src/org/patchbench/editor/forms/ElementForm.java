package org.patchbench.editor.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.Section;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.session.Session;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.edit.Edits;
import org.patchbench.model.edit.LayoutEdits;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.ModelProblem;
import org.patchbench.model.project.DielectricLayer;
import org.patchbench.model.project.PortDrive;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Variable;

/** A scrolling form of sections for one antenna, substrate or part of a layout at a time. */
public final class ElementForm {
    private final ScrolledForm form;
    private final FormContext context;
    private final List<Group> groups;
    private final List<Row> rows = new ArrayList<>();
    private Optional<? extends EObject> element = Optional.empty();
    private String prefix = "";
    private String lastField = "shape.length";
    private Runnable opener = () -> {};
    private List<ModelProblem> shownProblems = List.of();
    private boolean tableOpen;
    private boolean refreshing;
    private boolean reflowWanted;

    /** A section. If its first feature holds one of several types, the choice of type is in its title bar. */
    public record Group(String title, List<EStructuralFeature> features) {
        public Group(String title, EStructuralFeature... features) {
            this(title, List.of(features));
        }
    }

    /** Features that are in none of the groups join the last. */
    public ElementForm(
            Session session, FormToolkit toolkit, Composite parent, List<Group> groups, Consumer<String> focused) {
        this.groups = groups;
        form = toolkit.createScrolledForm(parent);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(6, 10, 4, 8)
                .spacing(0, 6)
                .applyTo(form.getBody());
        context = new FormContext(session, toolkit, this::reflow, focused.andThen(id -> lastField = id));
    }

    public Control control() {
        return form;
    }

    public void show(Optional<? extends EObject> current, List<ModelProblem> problems) {
        refreshing = true;
        // A part that has moved in its list has other paths.
        String place = current.map(Elements::prefix).orElse("");
        boolean another = !current.equals(element) || !place.equals(prefix);
        // Left to itself, the focus would hop through the dying fields and scroll the form to its end.
        boolean refocus = another && hasFocus();
        String field =
                refocus ? Widgets.name(form.getDisplay().getFocusControl()).orElse(lastField) : lastField;
        if (refocus) {
            form.forceFocus();
        }
        if (another) {
            element = current;
            prefix = place;
            rows.clear();
            opener = () -> {};
            Arrays.stream(form.getBody().getChildren()).forEach(Control::dispose);
            current.ifPresent(shown -> {
                if (shown.eContainer() instanceof Project) {
                    addSections(shown);
                } else {
                    addPart(shown);
                }
            });
            reflowWanted = true;
        }
        shownProblems = problems;
        if (tableOpen || problems.stream().anyMatch(it -> it.object() instanceof Variable)) {
            opener.run();
        }
        rows.forEach(row -> row.refresh(problems));
        refreshing = false;
        if (reflowWanted) {
            reflow();
        }
        if (refocus) {
            lastField = field;
            setFocus();
        }
    }

    private boolean hasFocus() {
        return Stream.iterate(form.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .anyMatch(form::equals);
    }

    /** Scrolls to the value's field, or else to the element's first, and lets {@link #setFocus} go there. */
    public boolean reveal(Place place) {
        EObject target = place.element();
        if (place.feature().isEmpty() && element.equals(Optional.of(target))) {
            return false;
        }
        rows.forEach(row -> row.expose(target));
        Optional<String> found = Stream.concat(
                        place.feature().stream(),
                        Field.of(target.eClass()).stream().map(Field::feature))
                .map(feature -> Elements.path(target, feature))
                .filter(id -> Widgets.find(form, id).isPresent())
                .findFirst();
        found.ifPresent(context.focused());
        found.flatMap(id -> Widgets.find(form, id)).ifPresent(form::showControl);
        return found.isPresent();
    }

    /** To the field that was used or revealed last. */
    public void setFocus() {
        Widgets.find(form, lastField).orElse(form.getBody()).setFocus();
    }

    /** Where there are variables, they are what is tuned, and come first. */
    private void addSections(EObject owner) {
        Group next = VariablesSection.inSight(owner).isEmpty() ? groups.getLast() : groups.getFirst();
        for (Group group : groups) {
            if (group.equals(next)) {
                addVariables(owner);
            }
            addSection(owner, group);
        }
    }

    /** The variables stay in sight, since its fields are written in them. */
    private void addPart(EObject part) {
        fill(section(Field.label(part.eClass())), content -> {
            content.addNote(part, null);
            if (part instanceof PortDrive) {
                content.addText(
                        "Add sources, a hybrid, terminations and matching networks in the tree. Without a source or a hybrid, port 1 is fed.");
            }
            // A shape's size comes before its place.
            Field.of(part.eClass()).stream()
                    .sorted(Comparator.comparing(field -> field.kind().isPresent()
                            && field.feature().getEContainingClass() == ProjectPackage.Literals.DRAWN_SHAPE))
                    .forEach(field -> content.add(part, field));
        });
        if (part instanceof DielectricLayer layer) {
            fill(section("Laminate, wherever it is used"), content -> content.addLaminate(layer));
        }
        addVariables(part);
    }

    /** A layout is tuned by its variables, so each has its slider in sight. */
    private void addVariables(EObject owner) {
        if (LayoutEdits.layoutOf(owner).isEmpty()) {
            fill(section("Variables"), content -> content.addVariables(owner));
            return;
        }
        fill(section("Variables"), content -> content.addSliders(owner));
        Section table = Widgets.named(section("Rename, add or remove", ExpandableComposite.TWISTIE), "variables:all");
        table.addExpansionListener(IExpansionListener.expansionStateChangedAdapter(event -> {
            tableOpen = event.getState();
            show(element, shownProblems);
        }));
        // It is made only when it is wanted, since every click on the canvas makes a new form.
        opener = () -> {
            if (table.getClient() == null) {
                fill(table, content -> content.addVariables(owner));
                table.setExpanded(true);
                reflowWanted = true;
            }
        };
    }

    private void fill(Section section, Consumer<FormRows> filler) {
        FormRows content = new FormRows(context, section);
        filler.accept(content);
        section.setClient(content.control());
        rows.add(content);
    }

    private Section section(String title) {
        return section(title, ExpandableComposite.TITLE_BAR);
    }

    private Section section(String title, int style) {
        Section section = Widgets.section(context.toolkit(), form.getBody(), style);
        section.setText(title);
        section.clientVerticalSpacing = 4;
        section.setLayoutData(Widgets.wrapping(1));
        return section;
    }

    private void addSection(EObject owner, Group group) {
        Section section = section(group.title());
        if (group.features().getFirst() instanceof EReference part
                && part.isContainment()
                && part.getEReferenceType().isAbstract()) {
            section.setTextClient(typeChooser(section, (Subject) owner, part, group.title()));
        }
        FormRows content = new FormRows(context, section);
        if (group.equals(groups.getFirst())) {
            content.addNote(owner, null);
        }
        Map<EStructuralFeature, Field> fields = new LinkedHashMap<>();
        Field.of(owner.eClass()).forEach(field -> fields.put(field.feature(), field));
        group.features().forEach(feature -> content.add(owner, new Field(feature)));
        if (group.equals(groups.getLast())) {
            groups.forEach(any -> any.features().forEach(fields::remove));
            fields.values().forEach(field -> content.add(owner, field));
        }
        section.setClient(content.control());
        rows.add(content);
    }

    /** An optional part that is absent counts as its first type. */
    private Control typeChooser(Section section, Subject antenna, EReference part, String title) {
        Supplier<Optional<EClass>> type = () -> Optional.ofNullable((EObject) antenna.eGet(part))
                .map(EObject::eClass)
                .or(() -> part.isRequired()
                        ? Optional.empty()
                        : Field.choices(part).stream().findFirst());
        Chooser<EClass> chooser = new Chooser<>(section, Field::label, chosen -> {
            context.document().commitDrafts();
            if (!type.get().equals(Optional.of(chosen))) {
                context.document().execute("Change " + title, Edits.changeType(context.domain(), antenna, chosen));
            }
        });
        Widgets.named(chooser.control(), part.getName());
        rows.add(problems -> {
            chooser.show(Field.choices(part), type.get().orElse(null));
            chooser.control().setToolTipText(type.get().map(Field::tooltip).orElse(null));
        });
        return chooser.control();
    }

    private void reflow() {
        reflowWanted = refreshing;
        if (!refreshing) {
            form.getBody().layout(true, true);
            form.reflow(true);
            form.getBody()
                    .redraw(0, 0, form.getBody().getSize().x, form.getBody().getSize().y, true);
        }
    }
}
