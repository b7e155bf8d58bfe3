package org.patchbench.editor.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.document.Branches;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Elements;
import org.patchbench.editor.document.Place;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.support.Delay;
import org.patchbench.model.mapping.ModelChecks;
import org.patchbench.model.mapping.ModelProblem;

/** Keeps an open project's problems in the Problems view. Those of a file outside the workspace hang on its root. */
public final class ProblemMarkers {
    private static final String TYPE = "org.patchbench.editor.problem";
    private static final String ELEMENT = "element";
    private static final String FEATURE = "feature";
    private static final int PAUSE_MILLIS = 300;

    private final Document document;
    private final ProjectFile file;
    private final LiveAnalysis analysis;
    private final Delay pause;
    private final Writer writer = new Writer();

    private record Wanted(IResource resource, List<Map<String, Object>> markers) {}

    ProblemMarkers(Document document, ProjectFile file, LiveAnalysis analysis, Display display) {
        this.document = document;
        this.file = file;
        this.analysis = analysis;
        pause = new Delay(display, PAUSE_MILLIS, this::update);
        analysis.changes().add(pause::restart);
        file.changes().add(pause::restart);
        pause.restart();
    }

    /** Empty unless the marker is one of this project's. */
    public Optional<Place> target(IMarker marker) {
        String element = marker.getAttribute(ELEMENT, "");
        if (element.isEmpty() || !writer.written.contains(marker)) {
            return Optional.empty();
        }
        return Optional.ofNullable(document.project().eResource().getEObject(element))
                .map(found -> new Place(
                        found,
                        Optional.ofNullable(found.eClass().getEStructuralFeature(marker.getAttribute(FEATURE, "")))));
    }

    /** The first that is about a node of a layout's tree, or about a subject. */
    public Optional<IMarker> of(EObject node) {
        return writer.written.stream()
                .filter(marker -> target(marker)
                        .filter(it -> node.equals(Branches.nodeOf(it.element())))
                        .isPresent())
                .findFirst();
    }

    public Optional<IMarker> first() {
        return writer.written.stream().findFirst();
    }

    void dispose() {
        pause.cancel();
        if (!PlatformUI.getWorkbench().isClosing()) {
            write(List.of());
        }
    }

    private void update() {
        List<Map<String, Object>> markers = new ArrayList<>();
        file.damage().ifPresent(damage -> markers.add(marker(damage)));
        ModelChecks.of(document.project()).forEach(problem -> markers.add(marker(problem)));
        analysis.solverProblems().forEach(problem -> markers.add(marker(problem)));
        write(markers);
    }

    private Map<String, Object> marker(ProjectFile.Damage damage) {
        Map<String, Object> marker = marker(true, damage.reason());
        if (damage.line() > 0) {
            marker.put(IMarker.LINE_NUMBER, damage.line());
        }
        return marker;
    }

    private Map<String, Object> marker(ModelProblem problem) {
        Map<String, Object> marker = marker(problem.isError(), problem.message());
        EObject element = problem.object();
        EStructuralFeature feature = problem.feature();
        marker.put(IMarker.LOCATION, Elements.place(element));
        marker.put(ELEMENT, document.project().eResource().getURIFragment(element));
        marker.put(FEATURE, feature == null ? "" : feature.getName());
        return marker;
    }

    private Map<String, Object> marker(boolean error, String message) {
        Map<String, Object> marker = new HashMap<>();
        marker.put(IMarker.SEVERITY, error ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
        marker.put(IMarker.MESSAGE, message);
        if (file.store().resource().isEmpty()) {
            marker.put(MarkerViewUtil.NAME_ATTRIBUTE, file.store().name());
            marker.put(
                    MarkerViewUtil.PATH_ATTRIBUTE,
                    String.valueOf(file.store().path().getParent()));
        }
        return marker;
    }

    private void write(List<Map<String, Object>> markers) {
        IResource resource = file.store()
                .resource()
                .map(IResource.class::cast)
                .orElse(ResourcesPlugin.getWorkspace().getRoot());
        Wanted wanted = new Wanted(resource, markers);
        if (!wanted.equals(writer.wanted.getAndSet(wanted))) {
            writer.schedule();
        }
    }

    /** A job, since the workspace may be locked by a long operation. */
    private static final class Writer extends WorkspaceJob {
        private final AtomicReference<@Nullable Wanted> wanted = new AtomicReference<>();
        private final List<IMarker> written = new CopyOnWriteArrayList<>();

        Writer() {
            super("Updating Patchbench problems");
            setSystem(true);
        }

        @Override
        public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
            ResourcesPlugin.getWorkspace().deleteMarkers(written.toArray(IMarker[]::new));
            written.clear();
            Wanted now = wanted.get();
            if (now != null && now.resource().exists()) {
                for (Map<String, Object> attributes : now.markers()) {
                    written.add(now.resource().createMarker(TYPE, attributes));
                }
            }
            return Status.OK_STATUS;
        }
    }
}
