package org.patchbench.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.geometry.Box;
import org.patchbench.core.quantity.Kind;
import org.patchbench.core.quantity.Quantity;
import org.patchbench.exchange.artwork.UnreadableBoardException;
import org.patchbench.exchange.imports.CadFiles;
import org.patchbench.exchange.imports.Choices;
import org.patchbench.exchange.imports.Imported;
import org.patchbench.exchange.text.Text;
import org.patchbench.model.edit.ImportEdits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Import Board. */
@Command(name = "import", description = "Makes a layout from KiCad, Gerber and drill, or DXF files, a folder or a zip.")
final class ImportCommand implements Runnable {
    private static final int NETS_LISTED = 20;

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "The files of one board, or a folder or zip archive of them.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PROJECT",
            description = "The project to write. Without it, what the files hold is only listed.")
    private @Nullable Path output;

    @Option(names = OutputFiles.FORCE, description = "Keeps no copy of a file that -o replaces.")
    boolean force;

    @Option(names = "--json", description = "Prints one JSON object instead of text.")
    private boolean json;

    @Mixin
    private ImportOptions options;

    @Override
    public void run() {
        if (output != null) {
            requireFree(output);
        }
        PrintWriter err = command.commandLine().getErr();
        try {
            CadFiles read = CadFiles.read(files, options.unit());
            Choices choices = options.choices(read, err);
            Imported imported = read.layout(choices);
            List<String> warnings = new ArrayList<>(imported.warnings());
            imported.obstacle().ifPresent(warnings::add);
            if (imported.lacksLaminate()) {
                warnings.add("Give the laminate with --substrate and --thickness, or enter it in the project.");
            }
            if (output != null) {
                write(output, imported, choices);
            }
            warnings.forEach(warning -> Messages.warn(err, warning));
            if (json) {
                Json.print(
                        json(imported, choices, warnings), command.commandLine().getOut());
            } else {
                print(read, imported, choices, command.commandLine().getOut());
            }
        } catch (UnreadableBoardException unreadable) {
            throw Failure.badInput(String.valueOf(unreadable.getMessage()), unreadable);
        } catch (IOException e) {
            throw Failure.reading(
                    e instanceof FileSystemException fault
                            ? String.valueOf(fault.getFile())
                            : files.getFirst().toString(),
                    e);
        }
    }

    private void requireFree(Path project) {
        OutputFiles.requireFolder(project);
        if (files.stream().anyMatch(file -> OutputFiles.isSame(project, file))
                || Files.exists(project) && CadFiles.isOne(project)) {
            throw Failure.badInput(project + ": Not written. The project would replace a file of a board.");
        }
    }

    private void write(Path project, Imported imported, Choices choices) {
        imported.obstacle().ifPresent(obstacle -> {
            throw Failure.badInput(files.getFirst() + ": " + obstacle);
        });
        OutputFiles.write(
                command.commandLine(),
                project,
                OutputFiles.bytes(ImportEdits.project(imported.design(), imported.record(files, choices)), project));
    }

    private static JsonObject json(Imported imported, Choices choices, List<String> warnings) {
        JsonObject report = new JsonObject();
        report.addProperty("name", imported.design().name());
        Json.put(report, "tolerance_m", choices.tolerance());
        report.add("warnings", Json.texts(warnings));
        report.add("copper", Json.array(imported.coppers().stream().map(copper -> {
            JsonObject layer = sized(copper.name(), copper.bounds());
            Json.put(layer, "area_m2", copper.area());
            layer.addProperty("assumed", copper.assumed());
            return layer;
        })));
        report.add("nets", Json.array(imported.nets().stream().map(net -> sized(net.name(), net.bounds()))));
        report.add("ports", Json.array(imported.ports().stream().map(port -> {
            JsonObject place = new JsonObject();
            place.addProperty("description", port.description());
            Json.put(place, "x_m", port.at().x());
            Json.put(place, "y_m", port.at().y());
            place.addProperty("used", port.used());
            return place;
        })));
        return report;
    }

    private static JsonObject sized(String name, Box box) {
        JsonObject item = new JsonObject();
        item.addProperty("name", name);
        Json.put(item, "length_m", box.length());
        Json.put(item, "width_m", box.width());
        return item;
    }

    private static void print(CadFiles files, Imported imported, Choices choices, PrintWriter out) {
        out.println("Layout \"" + imported.design().name() + "\", with outlines to within "
                + Quantity.display(choices.tolerance(), Kind.LENGTH));
        out.println("Layers");
        files.layers()
                .forEach(layer -> row(
                        out,
                        choices.roles().getOrDefault(layer.name(), layer.role()).word(),
                        layer.name()));
        out.println("Stack");
        for (int i = 0; i < imported.coppers().size(); i++) {
            row(out, imported.coppers().get(i).name(), imported.coppers().get(i).description());
            imported.gaps().stream()
                    .skip(i)
                    .limit(1)
                    .flatMap(List::stream)
                    .forEach(laminate -> row(out, "", Imported.describe(laminate)));
        }
        out.println("Nets"
                + (imported.nets().size() > NETS_LISTED
                        ? ", the largest " + NETS_LISTED + " of "
                                + imported.nets().size()
                        : ""));
        imported.nets().stream().limit(NETS_LISTED).forEach(net -> row(out, net.name(), net.description()));
        out.println(
                imported.ports().isEmpty()
                        ? "No place for a port was found: give one with --probe."
                        : "Places for ports");
        for (int i = 0; i < imported.ports().size(); i++) {
            row(
                    out,
                    i + 1 + (imported.ports().get(i).used() ? " (fed)" : ""),
                    imported.ports().get(i).description());
        }
    }

    private static void row(PrintWriter out, String key, String text) {
        out.println(Text.oneLine(String.format(Locale.ROOT, "  %-12s %s", key, text)));
    }
}
