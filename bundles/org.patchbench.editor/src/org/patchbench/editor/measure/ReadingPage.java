package org.patchbench.editor.measure;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.patchbench.charts.plot.MessagePlot;
import org.patchbench.charts.plot.Plot;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.compute.LatestJob;
import org.patchbench.compute.Outcome;
import org.patchbench.core.solver.Progress;
import org.patchbench.editor.forms.WizardForm;
import org.patchbench.editor.support.Help;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.Initializer;
import org.patchbench.editor.support.UiThread;
import org.patchbench.exchange.read.UnreadableException;

/** A wizard's page that reads what is named on it in the background, and shows what it found or what is wrong. */
abstract class ReadingPage<T> extends WizardPage {
    private LatestJob<Runnable> job;
    private Text summary;
    private PlotWidget preview;
    private Text name;
    private Optional<T> reading = Optional.empty();

    /** It runs off the UI thread, and returns what is then to be done on it. */
    interface Work {
        Runnable read(Progress progress) throws IOException;
    }

    ReadingPage(String title, String description) {
        super("import", title, Icons.descriptor("banner"));
        setDescription(description);
        setPageComplete(false);
    }

    Optional<T> reading() {
        return reading;
    }

    String name() {
        String typed = name.getText().replaceAll("\\p{C}", " ").strip();
        return typed.isEmpty() ? name.getMessage() : typed;
    }

    @Initializer
    void addName(WizardForm form) {
        name = form.text("&Name:", "name");
    }

    /** Ends the form with the summary and the plot. */
    @Initializer
    void finish(WizardForm form, String help) {
        job = LatestJob.live(new UiThread(form.control().getDisplay()));
        form.control().addDisposeListener(event -> job.drop());
        summary = form.notes("summary", 5);
        preview = form.plot("preview");
        Help.attach(form.control().getShell(), help);
        setControl(form.control());
    }

    /** A choice that may be left to the file. */
    static <V> void choice(
            WizardForm form,
            String label,
            String id,
            Stream<V> values,
            Function<V, String> text,
            Consumer<Optional<V>> chosen) {
        form.<Optional<V>>chooser(label, id, value -> value.map(text).orElse("as the headings say"), chosen)
                .show(
                        Stream.concat(Stream.of(Optional.<V>empty()), values.map(Optional::of))
                                .toList(),
                        Optional.empty());
    }

    /** @param typed the path; nothing is read while it is empty */
    void read(String typed, Work work) {
        job.drop();
        refuse(null);
        if (typed.isEmpty()) {
            return;
        }
        job.submit("Reading", progress -> attempt(work, progress), outcome -> {
            if (outcome instanceof Outcome.Done<Runnable> done) {
                done.value().run();
            } else if (outcome instanceof Outcome.Failed<Runnable> failed) {
                refuse(failed.message());
            }
        });
    }

    /** Without the path that the page shows anyway. */
    void refuse(UnreadableException fault, String typed) {
        refuse(String.valueOf(fault.getMessage()).replace(typed + ": ", "").replace(typed + ":", "Line ")
                + (fault.remedy() == UnreadableException.Remedy.NONE ? "" : " Choose it below."));
    }

    /** @param usualName stands unless another is typed */
    void accept(T found, String usualName, List<String> lines, List<String> warnings, Plot plot) {
        reading = Optional.of(found);
        name.setMessage(usualName);
        summary.setText(String.join("\n", lines));
        setMessage(warnings.isEmpty() ? null : String.join(" ", warnings), WARNING);
        preview.show(plot);
        setPageComplete(true);
    }

    void refuse(@Nullable String why) {
        reading = Optional.empty();
        summary.setText("");
        preview.show(new MessagePlot(""));
        setMessage(null);
        setErrorMessage(why);
        setPageComplete(false);
    }

    private Runnable attempt(Work work, Progress progress) {
        try {
            return work.read(progress);
        } catch (IOException | InvalidPathException e) {
            return () -> refuse("The file cannot be read: " + e.getMessage());
        }
    }
}
