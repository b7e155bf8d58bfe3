package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.settle;

import java.io.ByteArrayInputStream;
import java.lang.reflect.Constructor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.antennas.patch.PatchDesign;
import org.patchbench.cavity.CavitySolver;
import org.patchbench.charts.catalog.PlotKind;
import org.patchbench.charts.plot.Trace;
import org.patchbench.charts.plot.XyPlot;
import org.patchbench.core.network.Network;
import org.patchbench.core.solver.Progress;
import org.patchbench.core.solver.Request;
import org.patchbench.core.solver.Solver;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.mapping.Designs;

@ExtendWith(CleanWorkbench.class)
class MeasureTest {
    @TempDir
    private Path folder;

    private static void export(String format, Path file) {
        Ui.inDialog(() -> Bench.design("export"), dialog -> {
            Ui.choose(dialog, "format", format);
            Ui.type(dialog, "output", file.toString());
            settle();
            click(dialog, "Finish");
        });
    }

    /** What the board of the usual project measures if its laminate is denser. */
    private Path measurement() throws CoreException {
        Bench.open(Bench.create("lot", Bench.PROJECT.replace("4.3", "4.6")));
        Path file = folder.resolve("first.s1p");
        export("Touchstone", file);
        return file;
    }

    @Test
    void aMeasurementIsOverlaidFittedAndCorrectedInOneUndoableEdit() throws Exception {
        Path file = measurement();
        Control antenna = Bench.open();
        double planned = Bench.dip();
        Ui.inDialog(() -> Bench.design("import"), dialog -> {
            Ui.type(dialog, "file", file.toString());
            settle();
            assertThat(Ui.text(dialog, "summary")).contains("501 points", "Port extension");
            click(dialog, "Finish");
        });
        Files.delete(file);
        assertThat(Bench.s11().traces()).extracting(Trace::label).containsExactly("Cavity", "first");
        Control page = Bench.form();
        assertThat(Ui.text(page, "summary")).contains("A good fit", "permittivity 4.600", "trim");
        Ui.enter(page, "measurements[0].extensionPs", "-3");
        Ui.press(Ui.find(page, "measurements[0].extensionPs", Text.class), SWT.ARROW_DOWN, SWT.NONE);
        assertThat(Ui.text(page, "measurements[0].extensionPs")).isEqualTo("-4");
        settle();

        click(page, "correct");
        assertThat(Bench.dip()).isCloseTo(planned, withinPercentage(0.03));
        assertThat(Bench.s11().traces().getLast().label()).isEqualTo("first (other dimensions)");
        assertThat(Bench.saved()).contains("substrate=\"FR-4 (fitted to first)\"", "<built>");

        Bench.undo();
        assertThat(Bench.saved()).doesNotContain("fitted to").contains("<built>");
        click(page, "lot");
        assertThat(Bench.saved()).contains("<substrate name=\"FR-4 (fitted to first)\"");
        Bench.turnTo("antenna");
        assertThat(Ui.text(antenna, "shape.length")).isEqualTo("28.6 mm");
    }

    @Test
    void aBoardOfAnotherKindOfDesignIsRefusedByName() throws Exception {
        Path file = measurement();
        Bench.open();
        Ui.inDialog(() -> Bench.design("import"), dialog -> {
            Ui.type(dialog, "file", file.toString());
            settle();
            click(dialog, "Finish");
        });
        String saved = Bench.saved();
        String layout = """
            <layout name="Drawn">
              <copper name="ground" plane="true"/>
              <dielectric substrate="FR-4"/>
              <copper name="top"><rectangle length="28.6 mm" width="38 mm"/></copper>
              <probe x="-7 mm" y="0 mm" diameter="1.3 mm" from="ground" to="top"/>
            """;
        Bench.open(Bench.create(
                "edited",
                saved.substring(0, saved.indexOf("<antenna "))
                        + layout
                        + saved.substring(saved.indexOf("<measurement "), saved.lastIndexOf("</antenna>"))
                        + "</layout></pb:Project>"));
        Control page = Bench.turnTo("measure");
        settle();
        assertThat(Ui.text(page, "summary")).contains("first", "another kind of design");
        assertThat(Ui.find(page, "correct", Button.class).getVisible()).isFalse();
    }

    @Test
    void aDroppedFileOpensTheWizardWhichAsksWhatTheFileLeavesUnsaid() throws Exception {
        Path file = Files.writeString(
                folder.resolve("vague.csv"), "Frequency,First,Second\n2.3e9,-1,0\n2.4e9,-9,0\n2.5e9,-1,0\n");
        Bench.open();
        Ui.inDialog(() -> drop(file), dialog -> {
            settle();
            assertThat(Ui.words(dialog)).contains("Line 2: The headings");
            Ui.choose(dialog, "columns", "dB");
            settle();
            assertThat(Ui.words(dialog)).contains("no phase", "coarse");
            click(dialog, "Finish");
        });
        assertThat(Bench.s11().traces().getLast().at(2.4e9)).isCloseTo(-9, within(1e-4));
        assertThat(Ui.text(Bench.form(), "summary")).contains("a fit needs 8");
        click(Bench.form(), "remove");
        assertThat(Bench.s11().traces()).hasSize(1);
    }

    @Test
    void aDroppedFolderIsJudgedAndFittedAndTheToleranceStudyTakesItUpInOneEdit() throws Exception {
        Solver solver = new CavitySolver();
        PatchDesign drawn = Designs.of(
                ProjectFiles.read(new ByteArrayInputStream(Bench.PROJECT.getBytes(StandardCharsets.UTF_8)), "")
                        .getAntennas()
                        .getFirst());
        double[] lot = {4.38, 4.4, 4.42, 4.39, 4.41, 4.4, 4.65};
        for (int i = 0; i < lot.length; i++) {
            Network sweep = solver.solve(
                            drawn.withSubstrate(drawn.substrate()
                                    .with(lot[i], 0.02, drawn.substrate().thickness())),
                            Request.DEFAULT,
                            Progress.NONE)
                    .network();
            Files.write(
                    folder.resolve("no" + i + ".s1p"),
                    Stream.concat(
                                    Stream.of("# Hz S RI R 50"),
                                    IntStream.range(0, sweep.size())
                                            .mapToObj(n -> sweep.frequency(n) + " "
                                                    + sweep.s11(n).getReal() + " "
                                                    + sweep.s11(n).getImaginary()))
                            .toList());
        }
        Files.writeString(folder.resolve("torn.s1p"), "# Hz S RI R 50\n1 2\n");
        Bench.open();
        Ui.inDialog(() -> drop(folder), dialog -> {
            settle();
            assertThat(Ui.words(dialog)).contains("1 of the 8 files cannot be read", "torn.s1p:2", "Outlier: no6");
            Ui.type(dialog, "name", "May");
            click(dialog, "Finish");
        });
        settle();
        Control page = Bench.form();
        assertThat(Ui.text(page, "summary")).contains("7 boards", "Outlier: no6", "permittivity is 4.400 (σ 0.014)");
        assertThat(Bench.s11().traces())
                .hasSize(8)
                .extracting(it -> it.look().key())
                .containsOnlyOnce("May");

        String imported = Bench.saved();
        click(page, "scatter");
        assertThat(Bench.editor().getActivePageInstance().getId()).isEqualTo("tolerance");
        assertThat(Bench.saved()).contains("substrate=\"FR-4 (fitted to May)\"", "<tolerance permittivity=\"0.96");
        Bench.undo();
        assertThat(Bench.saved()).isEqualTo(imported);

        Bench.turnTo("lot");
        click(page, "correct");
        assertThat(Bench.saved()).contains("substrate=\"FR-4 (fitted to May)\"").doesNotContain("<tolerance");
        click(page, "shown");
        assertThat(Bench.s11().traces()).hasSize(1);
        click(page, "remove");
        settle();
        assertThat(Bench.saved()).doesNotContain("<measurement");
    }

    @Test
    void aDroppedPatternAsksForItsPlaneAndIsKept() throws Exception {
        Path file =
                Files.writeString(folder.resolve("chamber.csv"), "Angle (deg);Level (dB)\n50;-45\n90;-41,5\n130;-45\n");
        Bench.open();
        Ui.inDialog(() -> drop(file), dialog -> {
            settle();
            assertThat(Ui.words(dialog)).contains("in which plane");
            Ui.choose(dialog, "plane", "H plane");
            settle();
            assertThat(Ui.words(dialog)).contains("give its boresight");
            click(dialog, "Finish");
        });
        Ui.enter(Bench.form(), "patterns[0].boresight", "90 deg");
        settle();
        assertThat(Bench.saved())
                .contains(
                        "<measuredPattern name=\"chamber\" boresight=\"90 deg\" relative=\"true\"", "<cut plane=\"H\"");
        List<Trace> traces = ((XyPlot) Bench.widget("cuts", PlotKind.CUTS).plot()).traces();
        assertThat(traces.getLast().label()).isEqualTo("H plane, chamber (relative)");
        assertThat(traces.getLast().at(0)).isCloseTo(traces.getFirst().at(0), within(0.01));
    }

    private static void drop(Path path) {
        Control control = Bench.form();
        while (control.getData(DND.DROP_TARGET_KEY) == null) {
            control = control.getParent();
        }
        DropTarget target = (DropTarget) control.getData(DND.DROP_TARGET_KEY);
        DropTargetEvent drop = dropEvent(target);
        drop.data = new String[] {path.toString()};
        Arrays.stream(target.getDropListeners()).forEach(listener -> listener.drop(drop));
        settle();
    }

    /** SWT makes these only for a real pointer, from an event of a class that it hides. */
    private static DropTargetEvent dropEvent(DropTarget target) {
        try {
            Constructor<?> maker = DropTargetEvent.class.getConstructors()[0];
            Constructor<?> hidden = maker.getParameterTypes()[0].getDeclaredConstructor();
            hidden.setAccessible(true);
            Event event = (Event) hidden.newInstance();
            event.widget = target;
            return (DropTargetEvent) maker.newInstance(event);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void theExportWizardChecksTheBoardBeforeItWritesIt() throws Exception {
        Bench.open(Bench.create(
                "inset",
                Bench.PROJECT.replace(
                        "pb:Probe\" x=\"-7 mm\" diameter=\"1.3 mm",
                        "pb:Line\" width=\"3 mm\" inset=\"7 mm\" gap=\"0.12 mm\" length=\"15 mm")));
        Ui.inDialog(() -> Bench.design("export"), dialog -> {
            Ui.type(dialog, "output", folder.resolve("board").toString());
            settle();
            assertThat(Ui.words(dialog)).contains("is 0.12 mm wide");
            assertThat(dialog.getDefaultButton().isEnabled()).isFalse();
            Ui.type(dialog, "gap", "4 mil");
            settle();
            click(dialog, "Finish");
        });
        assertThat(folder.resolve("board/Wi-Fi-top-copper.gtl")).content().contains("%TF.FileFunction,Copper,L1,Top*%");
        assertThat(Ui.text(Bench.form(), "status")).matches("Exported \\d+ files\\.");
        export("Design report", folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("<h1>Wi-Fi</h1>", "<td>Solver</td><td>Cavity</td>", "by Patchbench 0.");
    }
}
