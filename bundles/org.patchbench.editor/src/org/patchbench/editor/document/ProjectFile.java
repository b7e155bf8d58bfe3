package org.patchbench.editor.document;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.patchbench.editor.support.Listeners;
import org.patchbench.model.io.DamagedFileException;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.project.Project;
import org.patchbench.model.project.ProjectFactory;

/** Keeps a document and its file in step, and never lets one silently replace the other. */
public final class ProjectFile {
    private final Document document;
    private final Listeners changes = new Listeners();
    private Store store;
    private State state = State.IN_STEP;
    private Optional<String> stamp = Optional.empty();
    private @Nullable Project saved;
    private Optional<Damage> damage = Optional.empty();

    /** How the file stands to the document. */
    public enum State {
        IN_STEP,
        /** The document has the edits that were unsaved at a crash, and the user has yet to accept them. */
        RECOVERED,
        /** The file has other content, and the document has unsaved edits. */
        CONFLICT,
        DELETED,
        /** The file cannot be read, and the document is empty. */
        DAMAGED,
        /** The file cannot be read, and the document keeps its unsaved edits. */
        DAMAGED_UNDER_EDITS
    }

    /** @param line from 1; 0 if the cause lies in no line */
    public record Damage(int line, String reason) {
        @Override
        public String toString() {
            return line > 0 ? "Line " + line + ": " + reason : reason;
        }
    }

    public ProjectFile(Document document, Store store) {
        this.document = document;
        this.store = store;
        reload();
    }

    public Store store() {
        return store;
    }

    public State state() {
        return state;
    }

    public Optional<Damage> damage() {
        return damage;
    }

    public Listeners changes() {
        return changes;
    }

    /** Drops any unsaved edits. */
    public void reload() {
        adopt(read());
    }

    /** Lets the next save replace what has changed on the disk. */
    public void keepEdits() {
        enter(State.IN_STEP);
    }

    /** Takes over a change on the disk if nothing is lost by it. Cheap when there is none. */
    public void check() {
        if (store.stamp().equals(stamp)) {
            return;
        }
        Optional<Project> found = read();
        if (stamp.isEmpty() && state != State.DAMAGED) {
            damage = Optional.empty();
            enter(State.DELETED);
        } else if (found.isPresent() && EcoreUtil.equals(found.get(), saved)) {
            enter(State.IN_STEP);
        } else if (document.isDirty()) {
            enter(found.isPresent() ? State.CONFLICT : State.DAMAGED_UNDER_EDITS);
        } else {
            adopt(found);
        }
    }

    /** The file was moved or renamed. */
    public void moveTo(Store moved) {
        store = moved;
        check();
        changes.fire();
    }

    /** @throws IOException also if the target is this project's own file and is damaged */
    public void saveTo(Store target) throws IOException {
        if (damage.isPresent() && target.path().equals(store.path())) {
            throw new IOException("The file on disk is damaged, so it is left as it is. " + damage.get()
                    + "\n\nRepair it, or save your edits under another name.");
        }
        document.commitDrafts();
        target.write(document.project());
        store = target;
        stamp = target.stamp();
        saved = EcoreUtil.copy(document.project());
        damage = Optional.empty();
        document.markSaved();
        enter(State.IN_STEP);
    }

    /** Of the file that the document's edits were made to; empty if that has been replaced since. */
    String baseStamp() {
        return state == State.IN_STEP || state == State.RECOVERED ? stamp.orElse("") : "";
    }

    /** Puts edits that outlived a crash in the document, and leaves the file as it is. */
    void recover(Project edited, String baseStamp) {
        if (EcoreUtil.equals(edited, saved)) {
            return;
        }
        document.replace(edited, true);
        if (stamp.isEmpty()) {
            damage = Optional.empty();
            enter(State.DELETED);
        } else if (damage.isPresent()) {
            enter(State.DAMAGED_UNDER_EDITS);
        } else {
            enter(stamp.get().equals(baseStamp) ? State.RECOVERED : State.CONFLICT);
        }
    }

    private Optional<Project> read() {
        stamp = store.stamp();
        try {
            Project project = ProjectFiles.read(store.path());
            damage = Optional.empty();
            return Optional.of(project);
        } catch (DamagedFileException damaged) {
            damage = Optional.of(new Damage(damaged.line(), damaged.reason()));
        } catch (IOException unreadable) {
            String reason = stamp.isEmpty() ? "The file does not exist." : String.valueOf(unreadable.getMessage());
            damage = Optional.of(new Damage(0, reason));
        }
        return Optional.empty();
    }

    private void adopt(Optional<Project> found) {
        saved = found.map(EcoreUtil::copy).orElse(null);
        document.replace(found.orElseGet(ProjectFactory.eINSTANCE::createProject), false);
        enter(found.isPresent() ? State.IN_STEP : State.DAMAGED);
    }

    private void enter(State next) {
        state = next;
        changes.fire();
        document.historyChanges().fire();
    }
}
