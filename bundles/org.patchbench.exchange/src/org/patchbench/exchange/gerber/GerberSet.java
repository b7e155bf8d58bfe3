package org.patchbench.exchange.gerber;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.patchbench.exchange.artwork.Artwork;
import org.patchbench.exchange.artwork.ArtworkLayer;
import org.patchbench.exchange.artwork.Budget;
import org.patchbench.exchange.artwork.Buildup;
import org.patchbench.exchange.artwork.Drill;
import org.patchbench.exchange.artwork.LayerNames;
import org.patchbench.exchange.artwork.Mark;
import org.patchbench.exchange.artwork.Role;
import org.patchbench.exchange.artwork.SourceFile;
import org.patchbench.exchange.artwork.Wording;

/** Reads the Gerber layers and drill files of one board. */
public final class GerberSet {
    private final Budget budget = new Budget();
    private final List<ArtworkLayer> plots = new ArrayList<>();
    private final List<Coordinate> connectors = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> unused = new ArrayList<>();

    private GerberSet() {}

    /** @param stacks files that may give the stack-up */
    public static Artwork read(List<SourceFile> layers, List<SourceFile> drills, List<SourceFile> stacks)
            throws IOException {
        GerberSet set = new GerberSet();
        for (SourceFile layer : layers) {
            set.layer(layer, layers.size() == 1);
        }
        set.guessTop();
        DrillFormat format = new DrillFormat(set.plots);
        for (SourceFile file : drills) {
            if (set.isOfAnotherBoard(file, layers)) {
                set.unused.add(file.name());
            } else {
                set.plots.add(ArtworkLayer.ofDrills(file.name(), format.read(file, set.notes)));
            }
        }
        if (!set.unused.isEmpty()) {
            set.notes.add("These files are not copper, outline or holes of this board, and are left out: "
                    + Wording.list(set.unused) + ".");
        }
        Buildup buildup = stacks.isEmpty() ? Buildup.UNKNOWN : StackFiles.read(stacks.getFirst(), set.notes);
        return new Artwork(name(layers, set.unused), set.plots, buildup, set.connectors, set.notes);
    }

    private void layer(SourceFile source, boolean alone) throws IOException {
        String function = FileRoles.function(source);
        Optional<Role> role = FileRoles.of(source, function)
                .filter(it -> !alone || !function.isEmpty() || it.kind() == Role.Kind.COPPER);
        if (role.equals(Optional.of(Role.NONE))) {
            unused.add(source.name());
            return;
        }
        GerberReader reader = new GerberReader(source, budget);
        List<Mark> marks = new ArrayList<>(reader.read());
        boolean copper = role.map(it -> it.kind() == Role.Kind.COPPER).orElse(true);
        if (!copper) {
            marks.addAll(reader.plotter.profile);
        } else if (!reader.plotter.profile.isEmpty()) {
            plots.add(ArtworkLayer.of(source.name() + " (outline)", Role.OUTLINE, reader.plotter.profile));
            notes.add("The board's outline is plotted in " + source.name() + " too. It is not taken as copper.");
        }
        boolean repeated = role.filter(it -> it.kind() == Role.Kind.COPPER || it.kind() == Role.Kind.MASK)
                .filter(it -> plots.stream().anyMatch(plot -> plot.role().equals(it)))
                .isPresent();
        Drill.Plating plating = LayerNames.plating(function + " " + source.name());
        plots.add(new ArtworkLayer(
                source.name(),
                repeated ? Role.NONE : role.orElse(Role.NONE),
                role.isEmpty(),
                copper && (reader.negative || FileRoles.isPlane(source)),
                marks,
                reader.plotter.drills.stream()
                        .map(it -> Drill.through(it.at(), it.end(), it.diameter(), plating))
                        .toList(),
                List.of()));
        connectors.addAll(reader.connectors);
    }

    private void guessTop() {
        if (plots.stream().noneMatch(plot -> plot.role().equals(Role.TOP))) {
            IntStream.range(0, plots.size())
                    .filter(i -> plots.get(i).guessed())
                    .findFirst()
                    .ifPresent(i -> plots.set(i, plots.get(i).as(Role.TOP, true)));
        }
    }

    /** It is if it lies beside other layers than the first, as in a folder with a folder for each board. */
    private boolean isOfAnotherBoard(SourceFile drill, List<SourceFile> layers) {
        return !folder(drill).equals(folder(layers.getFirst()))
                && layers.stream().anyMatch(layer -> folder(layer).equals(folder(drill)));
    }

    private static String folder(SourceFile source) {
        return source.path().substring(0, source.path().length() - source.name().length());
    }

    /** What the names of the layers start with. */
    private static String name(List<SourceFile> layers, List<String> unused) {
        String shared = layers.getFirst().stem();
        for (SourceFile layer : layers) {
            while (!unused.contains(layer.name()) && !layer.stem().startsWith(shared)) {
                shared = shared.substring(0, shared.length() - 1);
            }
        }
        String name = shared.replaceFirst("[-_. ]+$", "");
        return name.isEmpty() ? "Board" : name;
    }
}
