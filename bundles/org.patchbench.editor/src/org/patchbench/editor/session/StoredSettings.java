package org.patchbench.editor.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.swt.widgets.Display;
import org.patchbench.compute.JobQueue;
import org.patchbench.core.store.Codec;
import org.patchbench.core.store.ResultStore;
import org.patchbench.core.store.Shelf;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.ProjectFile;
import org.patchbench.editor.support.UiThread;
import org.patchbench.fullwave.MeshLevel;
import org.patchbench.model.field.Field;
import org.patchbench.model.history.RunHistory;
import org.patchbench.model.mapping.Projects;

/** Brings back how a project was being solved, which its file does not say: the mesh, and the frequencies of the patterns. */
final class StoredSettings {
    private static final String NAME = "choices";
    private static final Chosen USUAL = new Chosen(MeshLevel.NORMAL, Map.of());

    private final Document document;
    private final ProjectFile file;
    private final LiveAnalysis analysis;
    private final JobQueue queue;
    private Path path;
    private Chosen stored;

    /** @param frequencies in hertz, by the antenna's name */
    private record Chosen(MeshLevel level, Map<String, Double> frequencies) {}

    StoredSettings(Document document, ProjectFile file, LiveAnalysis analysis, Display display) {
        this.document = document;
        this.file = file;
        this.analysis = analysis;
        queue = new JobQueue(new UiThread(display));
        path = file.store().path();
        Chosen chosen = shelf(path).find(NAME).orElse(USUAL);
        stored = chosen;
        analysis.setLevel(chosen.level);
        Projects.subjects(document.project())
                .forEach(antenna -> Optional.ofNullable(chosen.frequencies.get(Field.nameOf(antenna)))
                        .ifPresent(hertz -> analysis.setFieldFrequency(antenna, OptionalDouble.of(hertz))));
    }

    /** Cheap if nothing has changed. */
    void keep() {
        if (!ResultStore.shared().isOn() || file.state() == ProjectFile.State.DAMAGED) {
            return;
        }
        Map<String, Double> frequencies = new HashMap<>();
        Projects.subjects(document.project())
                .forEach(antenna -> analysis.fieldFrequency(antenna)
                        .ifPresent(hertz -> frequencies.put(Field.nameOf(antenna), hertz)));
        Chosen now = new Chosen(analysis.live().truth().level(), frequencies);
        if (!now.equals(stored) || !path.equals(file.store().path())) {
            stored = now;
            path = file.store().path();
            Shelf<Chosen> shelf = shelf(path);
            queue.submit(
                    "Noting the solver's settings",
                    progress -> {
                        shelf.put(NAME, now);
                        return now;
                    },
                    outcome -> {});
        }
    }

    private static Shelf<Chosen> shelf(Path project) {
        return RunHistory.part(ResultStore.shared(), project).shelf(Codec.of(Chosen.class));
    }
}
