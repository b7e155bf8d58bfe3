package org.patchbench.probe;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** Works menus and dialogs. Like a user, it waits until each step can be taken. */
final class Hand {
    private static final Duration PAUSE = Duration.ofMillis(200);
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private Hand() {}

    /** @param step "menu File/Exit", "tab TITLE", "set ID TEXT", "click LABEL", or "see PATTERN" among the results */
    static List<String> perform(Display display, String step) {
        String[] words = step.split(" ", 2);
        Instant limit = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(limit)) {
            Optional<Runnable> action = display.syncCall(() -> find(words[0], words[1]));
            if (action.isPresent()) {
                // It may open a dialog, and so not return.
                display.asyncExec(action.get());
                return List.of("done");
            }
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        return List.of("never possible");
    }

    private static Optional<Runnable> find(String verb, String object) {
        return switch (verb) {
            case "menu" ->
                Optional.of(new Workbench())
                        .filter(any -> dialogs().findAny().isEmpty())
                        .map(workbench -> workbench.menuEntries().get(object))
                        .filter(MenuItem::isEnabled)
                        .map(item -> () -> select(item));
            case "click" ->
                usable(Button.class)
                        .filter(button -> button.getText().replace("&", "").equals(object))
                        .findFirst()
                        .map(button -> () -> select(button));
            case "tab" ->
                usable(TabFolder.class)
                        .flatMap(folder -> Arrays.stream(folder.getItems()))
                        .filter(tab -> tab.getText().equals(object))
                        .findFirst()
                        .map(tab -> () -> {
                            tab.getParent().setSelection(tab);
                            select(tab.getParent());
                        });
            case "set" -> {
                String[] words = object.split(" ", 2);
                yield usable(Control.class)
                        .filter(control -> words[0].equals(control.getData("org.patchbench.id")))
                        .findFirst()
                        .map(control -> () -> set(control, words[1]));
            }
            case "see" ->
                new Workbench()
                        .resultRows().stream()
                                .filter(row -> row.matches(object))
                                .findFirst()
                                .map(row -> () -> {});
            default -> throw new IllegalArgumentException(verb);
        };
    }

    private static void set(Control control, String text) {
        if (control instanceof Combo combo) {
            combo.setText(text);
            select(combo);
        } else {
            ((Text) control).setText(text);
        }
    }

    private static void select(Widget widget) {
        widget.notifyListeners(SWT.Selection, new Event());
    }

    private static Stream<Shell> dialogs() {
        return Arrays.stream(new Workbench().window.getShell().getShells())
                .filter(shell -> shell.isVisible() && (shell.getStyle() & SWT.TITLE) != 0);
    }

    private static <T extends Control> Stream<T> usable(Class<T> type) {
        return dialogs()
                .flatMap(Workbench::all)
                .filter(control -> type.isInstance(control) && control.isVisible() && control.isEnabled())
                .map(type::cast);
    }
}
