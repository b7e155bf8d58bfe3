package org.patchbench.probe;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Lets a test work an installed workbench from outside, knowing nothing of Patchbench's classes. Each line of standard
 * input is a request, and gets one line of standard output. The workbench closes when the input ends.
 */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        Thread.ofPlatform().daemon().start(() -> {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .map(line -> PlatformUI.getWorkbench().getDisplay().syncCall(() -> answer(line)))
                    .forEach(answer -> System.out.println(
                            "probe: " + String.join("\t", answer).replace('\n', ' ')));
            PlatformUI.getWorkbench().getDisplay().asyncExec(PlatformUI.getWorkbench()::close);
        });
    }

    private static List<String> answer(String request) {
        String[] words = request.split(" ", 2);
        Workbench workbench = new Workbench();
        try {
            return switch (words[0]) {
                case "open" -> workbench.open(words[1]);
                case "perspective" -> workbench.showPerspective(words[1]);
                case "choose" -> workbench.choose(words[1]);
                case "results" -> workbench.results();
                case "survey" -> Survey.of(workbench);
                default -> throw new IllegalArgumentException(request);
            };
        } catch (CoreException | RuntimeException e) {
            return List.of("failed: " + e);
        }
    }
}
