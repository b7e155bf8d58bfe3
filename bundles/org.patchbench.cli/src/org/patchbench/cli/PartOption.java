package org.patchbench.cli;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.store.ResultStore;
import org.patchbench.studies.Part;
import picocli.CommandLine.Option;

/** Shares a study out among processes, whose only result is what they leave in the store. */
final class PartOption {
    private static final Pattern FORM = Pattern.compile("(\\d{1,6}) */ *(\\d{1,6})");

    @Option(
            names = "--part",
            paramLabel = "K/N",
            description =
                    "Solves only the Kth of N parts, such as 3/16, into the store that PATCHBENCH_RESULTS names. The same command without it gathers them.")
    private @Nullable String text;

    Optional<Part> part(StudyOptions options) {
        if (text == null) {
            return Optional.empty();
        }
        Matcher numbers = FORM.matcher(text.strip());
        if (!numbers.matches()) {
            throw Failure.badInput("--part: \"" + text + "\" is not of the form 3/16.");
        }
        options.requireNoFiles("--part");
        if (!ResultStore.shared().isOn()) {
            throw Failure.badInput("--part leaves its results in the store, which is off. Set " + ResultStore.FOLDER
                    + " to a folder that all parts share.");
        }
        try {
            return Optional.of(new Part(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2))));
        } catch (IllegalArgumentException e) {
            throw Failure.badInput("--part: " + e.getMessage(), e);
        }
    }

    /** Ends a part as soon as something cannot be stored, since the rest of its hours would be lost too. */
    static Progress storing(Progress whole) {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                requireStored();
                whole.report(stage, fraction);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    static void requireStored() {
        if (ResultStore.shared().trouble().isPresent()) {
            throw Failure.unmet("The part is not complete.");
        }
    }
}
