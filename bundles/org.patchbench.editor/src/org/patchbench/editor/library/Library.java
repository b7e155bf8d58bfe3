package org.patchbench.editor.library;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patchbench.editor.settings.Settings;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.library.Laminate;

/**
 * All laminates on offer, the team's first.
 *
 * @param fault why the team's file is left out, if it is
 */
public record Library(List<Stock> stock, Optional<String> fault) {
    public static Library load() {
        List<Stock> stock = new ArrayList<>();
        Optional<String> fault = Optional.empty();
        Optional<String> team = Settings.teamLibrary();
        try {
            if (team.isPresent()) {
                stock.addAll(Stock.of(ProjectFiles.read(Path.of(team.get())), "team library"));
            }
        } catch (NoSuchFileException | InvalidPathException missing) {
            fault = Optional.of("The team library " + team.get() + " does not exist.");
        } catch (IOException unreadable) {
            fault = Optional.of("The team library cannot be read. " + unreadable.getMessage());
        }
        Laminate.all().forEach(laminate -> stock.add(Stock.of(laminate)));
        return new Library(List.copyOf(stock), fault);
    }
}
