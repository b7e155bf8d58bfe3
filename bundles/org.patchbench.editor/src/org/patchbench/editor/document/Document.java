package org.patchbench.editor.document;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandWrapper;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.support.Listeners;
import org.patchbench.model.field.Field;
import org.patchbench.model.mapping.Members;
import org.patchbench.model.mapping.Projects;
import org.patchbench.model.project.DrawnPoint;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;
import org.patchbench.model.project.Subject;
import org.patchbench.model.project.Substrate;

/** A project with its undo history, and the antenna and the substrate that are being worked on. */
public final class Document {
    private final BasicCommandStack stack = new History();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private final Resource resource = new ResourceImpl(URI.createURI("patchbench:project"));
    private final Listeners changes = new Listeners();
    private final Listeners historyChanges = new Listeners();
    private final Set<Draft> drafts = new LinkedHashSet<>();
    private Project project = ProjectFactory.eINSTANCE.createProject();
    private @Nullable Subject antenna;
    private List<EObject> picked = List.of();
    private @Nullable Substrate substrate;
    private long revision;
    private boolean onSubstrate;
    private boolean recovered;

    public Document() {
        domain.getResourceSet().getResources().add(resource);
        resource.getContents().add(project);
    }

    public Project project() {
        return project;
    }

    public EditingDomain domain() {
        return domain;
    }

    /** Of the model and of the selection. */
    public Listeners changes() {
        return changes;
    }

    /** Of what can be undone or saved. */
    public Listeners historyChanges() {
        return historyChanges;
    }

    public Optional<Subject> antenna() {
        return Optional.ofNullable(antenna);
    }

    /** The selected node of a layout's tree. For an antenna or an array, it is that itself. */
    public Optional<EObject> part() {
        return picked.isEmpty() ? Optional.empty() : Optional.of(Branches.nodeOf(picked.getLast()));
    }

    /** All the selected nodes and vertices of one subject. The last is, or belongs to, the {@link #part}. */
    public List<EObject> picked() {
        return picked;
    }

    /** Grows with every change of the model or the selection. */
    public long revision() {
        return revision;
    }

    public Optional<Substrate> substrate() {
        return Optional.ofNullable(substrate);
    }

    /** Selects the antenna or the substrate that is, or that holds, the element; and in a layout, its node. */
    public void select(EObject element) {
        select(List.of(element));
    }

    /** The same for one or more elements of one subject. */
    public void select(List<? extends EObject> elements) {
        commitDrafts();
        EObject top = elements.getLast();
        while (top.eContainer() != null && !(top.eContainer() instanceof Project)) {
            top = top.eContainer();
        }
        List<EObject> nodes = pickable(elements);
        if (nodes.equals(onSubstrate ? current().stream().toList() : picked)) {
            return;
        }
        if (top instanceof Subject chosen) {
            substrate = current().equals(Optional.of(top)) ? substrate : substrateOf(chosen);
            antenna = chosen;
            picked = nodes;
        } else if (top instanceof Substrate chosen) {
            substrate = chosen;
        }
        onSubstrate = top instanceof Substrate;
        changed();
    }

    private static List<EObject> pickable(List<? extends EObject> elements) {
        return elements.stream()
                .map(it -> it instanceof DrawnPoint ? it : Branches.nodeOf(it))
                .distinct()
                .toList();
    }

    /** The selected antenna or the selected substrate, whichever is being worked on. */
    public Optional<EObject> current() {
        return Optional.ofNullable(onSubstrate ? substrate : antenna);
    }

    /** The same, but within a layout its selected part. */
    public Optional<EObject> selection() {
        return onSubstrate ? current() : part();
    }

    public boolean isOnSubstrate() {
        return onSubstrate;
    }

    public void setOnSubstrate(boolean value) {
        if (onSubstrate != value) {
            onSubstrate = value;
            changed();
        }
    }

    /** Starts afresh from another project, keeping the selection by name. One that is recovered counts as unsaved. */
    void replace(Project loaded, boolean isRecovered) {
        recovered = isRecovered;
        List.copyOf(drafts).forEach(Draft::revert);
        antenna = namesake(Projects.subjects(loaded), antenna, Subject::getName);
        substrate = namesake(loaded.getSubstrates(), substrate, Substrate::getName);
        project = loaded;
        resource.getContents().set(0, loaded);
        stack.flush();
        changed();
    }

    /** Makes the change as one step of the undo history. */
    public void execute(String label, Command command) {
        stack.execute(new Step(label, command, antenna, picked));
        changed();
    }

    /** The same, and then these parts of the selected subject are selected. */
    public void execute(String label, Command command, List<EObject> selection) {
        stack.execute(new Step(label, command, antenna, picked));
        picked = selection.stream()
                .filter(it -> EcoreUtil.isAncestor(antenna, it))
                .toList();
        changed();
    }

    /** As {@link #execute}, and selects what the command adds. */
    public void executeAddition(String label, Command command) {
        Set<EObject> before = Set.copyOf(selectable());
        execute(label, command);
        selectable().stream()
                .filter(element -> !before.contains(element))
                .findFirst()
                .ifPresent(this::select);
    }

    /** What uses others comes before them: an array before its element, and a group before its shapes. */
    private List<EObject> selectable() {
        List<EObject> all = new ArrayList<>(project.getArrays());
        all.addAll(project.getAntennas());
        all.addAll(project.getLayouts());
        all.addAll(project.getSubstrates());
        project.getLayouts().forEach(layout -> layout.eAllContents().forEachRemaining(all::add));
        return all;
    }

    /** Sets one feature, unless it has that value already. */
    public void set(EObject object, Field field, Object value) {
        EStructuralFeature feature = field.feature();
        boolean same =
                SetCommand.UNSET_VALUE.equals(value) ? !object.eIsSet(feature) : value.equals(object.eGet(feature));
        if (!same) {
            execute("Set " + field.label(), SetCommand.create(domain, object, feature, value));
        }
    }

    /** Whether the command is the last step and is not saved yet, so that it may still be amended. */
    boolean isOpenStep(Command command) {
        return stack.isSaveNeeded()
                && !stack.canRedo()
                && stack.getUndoCommand() instanceof Step step
                && command.equals(step.getCommand());
    }

    public Optional<String> undoLabel() {
        return drafts.isEmpty()
                ? Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel)
                : Optional.of("Typing");
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    public void undo() {
        if (drafts.isEmpty()) {
            stack.undo();
            showLastStep();
        } else {
            List.copyOf(drafts).forEach(Draft::revert);
        }
    }

    public void redo() {
        List.copyOf(drafts).forEach(Draft::revert);
        stack.redo();
        showLastStep();
    }

    public void setDraft(Draft draft, boolean pending) {
        if (pending ? drafts.add(draft) : drafts.remove(draft)) {
            historyChanges.fire();
        }
    }

    public void commitDrafts() {
        List.copyOf(drafts).forEach(Draft::commit);
    }

    public boolean isDirty() {
        return recovered || stack.isSaveNeeded() || !drafts.isEmpty();
    }

    void markSaved() {
        recovered = false;
        stack.saveIsDone();
        historyChanges.fire();
    }

    void changed() {
        if (antenna == null || !project.equals(antenna.eContainer())) {
            // An array stands for its element.
            antenna = Projects.subjects(project).stream()
                    .filter(subject -> !Members.isMember(subject))
                    .findFirst()
                    .orElse(null);
        }
        picked = picked.stream()
                .filter(it -> antenna != null && EcoreUtil.isAncestor(antenna, it))
                .toList();
        if (picked.isEmpty()) {
            picked = antenna().stream().map(EObject.class::cast).toList();
        }
        revision++;
        if (substrate == null || !project.equals(substrate.eContainer())) {
            substrate = antenna()
                    .map(Document::substrateOf)
                    .filter(used -> project.equals(used.eContainer()))
                    .or(() -> project.getSubstrates().stream().findFirst())
                    .orElse(null);
        }
        changes.fire();
        historyChanges.fire();
    }

    /** Nothing is undone out of sight: the antenna and the part that were being edited come back. */
    private void showLastStep() {
        if (stack.getMostRecentCommand() instanceof Step step) {
            antenna = step.antenna;
            picked = step.picked;
        }
        changed();
    }

    private static @Nullable Substrate substrateOf(Subject antenna) {
        return Projects.substrates(antenna).stream().findFirst().orElse(null);
    }

    private static <T> @Nullable T namesake(List<T> candidates, @Nullable T old, Function<T, String> name) {
        return candidates.stream()
                .filter(candidate -> old != null && Objects.equals(name.apply(candidate), name.apply(old)))
                .findFirst()
                .orElse(null);
    }

    private static final class Step extends CommandWrapper {
        private final @Nullable Subject antenna;
        private final List<EObject> picked;

        Step(String label, Command command, @Nullable Subject antenna, List<EObject> picked) {
            super(label, command);
            this.antenna = antenna;
            this.picked = picked;
        }
    }
}
