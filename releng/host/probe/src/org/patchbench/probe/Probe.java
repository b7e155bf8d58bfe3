package org.patchbench.probe;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Lets a test work an installed workbench from outside, knowing nothing of Patchbench's classes. Each line of standard
 * input is a request, and gets one line of standard output. The workbench closes when the input ends.
 */
public final class Probe implements IStartup {
    @Override
    public void earlyStartup() {
        Thread.ofPlatform().daemon().start(Probe::serve);
    }

    /** After a restart, the next process reads on. */
    private static void serve() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        // System.in asks how much can be read, which fails on a pipe from outside Wine.
        InputStream input = new FileInputStream(FileDescriptor.in);
        Iterator<String> requests = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8))
                .lines()
                .iterator();
        while (requests.hasNext()) {
            String request = requests.next();
            if ("restart".equals(request)) {
                say("restarting");
                workbench.getDisplay().asyncExec(workbench::restart);
                return;
            }
            List<String> answer = request.startsWith("do ")
                    ? Hand.perform(workbench.getDisplay(), request.substring("do ".length()))
                    : workbench.getDisplay().syncCall(() -> answer(request));
            say(String.join("\t", answer).replace('\n', ' '));
        }
        workbench.getDisplay().asyncExec(workbench::close);
    }

    private static void say(String answer) {
        System.out.writeBytes(("probe: " + answer + "\n").getBytes(StandardCharsets.UTF_8));
        System.out.flush();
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
                case "focus" -> workbench.focus(words[1]);
                case "outline" -> workbench.outline();
                case "survey" -> Survey.of(workbench);
                default -> throw new IllegalArgumentException(request);
            };
        } catch (CoreException | RuntimeException e) {
            return List.of("failed: " + e);
        }
    }
}
