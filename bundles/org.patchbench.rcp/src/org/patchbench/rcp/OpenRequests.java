package org.patchbench.rcp;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;

/** A letter box in the workspace, through which a second launch passes its files to the running workbench. */
final class OpenRequests {
    private static final int POLL_MILLIS = 400;

    private final Path box;

    OpenRequests(Path workspace) {
        box = workspace.resolve(".metadata");
    }

    void post(List<Path> files) throws IOException {
        Path draft = Files.write(
                box.resolve(UUID.randomUUID() + ".draft"),
                files.stream().map(file -> file.toUri().toString()).toList());
        Files.move(draft, box.resolve(UUID.randomUUID() + ".open"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Hands each request's files, which may be none, to the receiver on the UI thread. */
    void listen(Display display, Consumer<List<Path>> receiver) {
        display.timerExec(POLL_MILLIS, () -> {
            try {
                List<List<Path>> requests = collect();
                listen(display, receiver);
                requests.forEach(receiver);
            } catch (IOException e) {
                ILog.of(OpenRequests.class).error("Cannot read the requests in " + box, e);
            }
        });
    }

    private List<List<Path>> collect() throws IOException {
        List<List<Path>> requests = new ArrayList<>();
        try (DirectoryStream<Path> letters = Files.newDirectoryStream(box, "*.open")) {
            for (Path letter : letters) {
                List<String> lines = Files.readAllLines(letter);
                Files.delete(letter);
                requests.add(lines.stream().map(URI::create).map(Path::of).toList());
            }
        }
        return requests;
    }
}
