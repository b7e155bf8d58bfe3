package org.patchbench.editor.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.patchbench.charts.catalog.DesignDrawing;
import org.patchbench.charts.swt.PlotWidget;
import org.patchbench.editor.settings.Settings;
import org.patchbench.editor.support.Icons;
import org.patchbench.editor.support.PlotJobs;
import org.patchbench.editor.support.Widgets;
import org.patchbench.model.io.ProjectFiles;
import org.patchbench.model.library.Example;
import org.patchbench.model.mapping.Designs;
import org.patchbench.model.project.Antenna;

/** Lists the examples, with a drawing of each. */
final class ExamplesPage extends WizardPage {
    private Example selected = Example.standard();
    private PlotWidget drawing;
    private Label description;

    ExamplesPage() {
        super("examples", "Open an example", Icons.descriptor("banner"));
        setDescription("You get a copy of your own in the Examples project. Delete it to start afresh.");
    }

    Example selected() {
        return selected;
    }

    @Override
    public void createControl(Composite parent) {
        initializeDialogUnits(parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 8).applyTo(page);
        Composite frame = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .hint(convertWidthInCharsToPixels(42), 100)
                .applyTo(frame);
        TableViewer list = Widgets.table(frame, SWT.BORDER);
        Widgets.named(list.getTable(), "examples").setHeaderVisible(false);
        Widgets.column(list, "Example", 1, Example.class, Example::title);
        drawing = Widgets.named(new PlotWidget(page, PlotJobs.newSession()), "drawing");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(18))
                .applyTo(drawing);
        description = new Label(page, SWT.WRAP);
        GridDataFactory.createFrom(Widgets.wrapping(1))
                .hint(100, convertHeightInCharsToPixels(3))
                .applyTo(description);
        list.addSelectionChangedListener(event -> {
            if (list.getStructuredSelection().getFirstElement() instanceof Example example) {
                show(example);
            }
        });
        list.addDoubleClickListener(event -> {
            if (getWizard().performFinish() && getContainer() instanceof WizardDialog dialog) {
                dialog.close();
            }
        });
        list.setInput(Example.all());
        list.setSelection(new StructuredSelection(selected));
        setControl(page);
    }

    private void show(Example example) {
        selected = example;
        description.setText(Widgets.literal(example.description()));
        try (InputStream content = example.open()) {
            Antenna antenna =
                    ProjectFiles.read(content, example.fileName()).getAntennas().getFirst();
            drawing.show(DesignDrawing.of(Designs.of(antenna), Settings.lengthUnit()));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
