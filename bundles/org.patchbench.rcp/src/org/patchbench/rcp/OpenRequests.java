package org.patchbench.rcp;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.patchbench.model.io.AtomicFile;

/** A letter box in the workspace, through which a second launch passes its files to the running workbench. */
final class OpenRequests {
    private static final int POLL_MILLIS = 400;

    private final Path box;
    private final List<Path> fromFinder = new ArrayList<>();

    OpenRequests(Path workspace) {
        box = workspace.resolve(".metadata");
    }

    void post(List<Path> files) throws IOException {
        String lines = files.stream().map(file -> file.toUri() + "\n").collect(Collectors.joining());
        AtomicFile.write(box.resolve(UUID.randomUUID() + ".open"), lines.getBytes(StandardCharsets.UTF_8));
    }

    /** macOS names the files to open by events, and sends the first before there is a window. */
    void acceptFromFinder(Display display) {
        display.addListener(SWT.OpenDocument, event -> fromFinder.add(Path.of(event.text)));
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
        if (!fromFinder.isEmpty()) {
            requests.add(List.copyOf(fromFinder));
            fromFinder.clear();
        }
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
