package org.patchbench.editor.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.patchbench.editor.support.Delay;
import org.patchbench.model.io.AtomicFile;

/** Keeps a copy of a document for as long as it has unsaved edits, and starts from the one that a crash has left. */
public final class Backup {
    private static final int PAUSE_MILLIS = 1000;
    private static final byte[] NOTHING = {};

    private final Document document;
    private final ProjectFile file;
    private final Path place;
    private final Delay pause;
    private final Job writer = Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> write());
    private final AtomicReference<byte[]> wanted = new AtomicReference<>(NOTHING);
    private boolean kept;
    private boolean warned;

    public Backup(Document document, ProjectFile file, Display display) {
        this.document = document;
        this.file = file;
        Optional<Backups.Copy> left = Backups.claim(file.store().path());
        place = left.map(Backups.Copy::place).orElseGet(Backups::reserve);
        kept = left.isPresent();
        left.ifPresent(copy -> file.recover(copy.project(), copy.stamp()));
        pause = new Delay(display, PAUSE_MILLIS, this::keep);
        document.historyChanges().add(this::follow);
        follow();
    }

    /** The user has saved the edits, or has chosen to drop them. */
    public void dispose() {
        remove();
        Backups.release(place);
    }

    private void follow() {
        if (document.isDirty() || file.state() == ProjectFile.State.DELETED) {
            pause.restart();
        } else {
            remove();
        }
    }

    private void keep() {
        try {
            wanted.set(Backups.content(file.store().path(), file.baseStamp(), document.project()));
            kept = true;
            writer.schedule();
        } catch (IOException failure) {
            warn(failure);
        }
    }

    /** At once, since a copy that outlived a save would come back in place of newer content. */
    private void remove() {
        pause.cancel();
        if (kept) {
            kept = false;
            wanted.set(NOTHING);
            writer.cancel();
            write();
        }
    }

    private synchronized void write() {
        byte[] content = Objects.requireNonNull(wanted.get());
        try {
            if (content.length == 0) {
                Files.deleteIfExists(place);
            } else {
                AtomicFile.write(place, content);
            }
        } catch (IOException failure) {
            warn(failure);
        }
    }

    private synchronized void warn(IOException failure) {
        if (!warned) {
            warned = true;
            ILog.of(Backup.class).warn("Cannot keep a copy of the unsaved edits in " + place, failure);
        }
    }
}
