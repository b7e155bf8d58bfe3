package org.patchbench.editor.canvas;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.patchbench.editor.support.Widgets;

/**
 * Something that a menu and a key both do.
 *
 * @param key a key code of SWT's with the bits of its modifiers; zero for none
 * @param children those of a submenu, in groups
 */
record Verb(
        String label, int key, boolean enabled, Optional<Boolean> ticked, Runnable action, List<List<Verb>> children) {
    Verb(String label, int key, boolean enabled, Runnable action) {
        this(label, key, enabled, Optional.empty(), action, List.of());
    }

    static Verb menu(String label, List<List<Verb>> groups) {
        return new Verb(
                label, 0, groups.stream().anyMatch(group -> !group.isEmpty()), Optional.empty(), () -> {}, groups);
    }

    Verb ticked(boolean state) {
        return new Verb(label, key, enabled, Optional.of(state), action, children);
    }

    /** The enabled one that a key runs, at any depth. */
    static Optional<Verb> pressed(List<List<Verb>> groups, Event event) {
        int key = Widgets.key(event);
        return groups.stream()
                .flatMap(List::stream)
                .flatMap(verb ->
                        verb.key == key && verb.enabled ? Stream.of(verb) : pressed(verb.children, event).stream())
                .findFirst();
    }

    /** One that is filled whenever it opens. */
    static Menu popUp(Control owner, Supplier<List<List<Verb>>> groups, Consumer<Runnable> runner) {
        Menu menu = new Menu(owner);
        menu.addListener(SWT.Show, event -> fill(menu, groups.get(), runner));
        owner.addDisposeListener(event -> menu.dispose());
        return menu;
    }

    static String keyName(int key) {
        return LegacyActionTools.convertAccelerator(key);
    }

    private static void fill(Menu menu, List<List<Verb>> groups, Consumer<Runnable> runner) {
        Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
        for (List<Verb> group : groups) {
            if (menu.getItemCount() > 0 && !group.isEmpty()) {
                new MenuItem(menu, SWT.SEPARATOR);
            }
            group.forEach(verb -> verb.addTo(menu, runner));
        }
    }

    private void addTo(Menu menu, Consumer<Runnable> runner) {
        MenuItem item =
                new MenuItem(menu, children.isEmpty() ? ticked.isPresent() ? SWT.CHECK : SWT.PUSH : SWT.CASCADE);
        item.setText(Widgets.literal(label) + (key == 0 ? "" : "\t" + keyName(key)));
        item.setEnabled(enabled);
        ticked.ifPresent(item::setSelection);
        if (children.isEmpty()) {
            item.addListener(SWT.Selection, event -> runner.accept(action));
        } else {
            item.setMenu(new Menu(item));
            fill(item.getMenu(), children, runner);
        }
    }
}
