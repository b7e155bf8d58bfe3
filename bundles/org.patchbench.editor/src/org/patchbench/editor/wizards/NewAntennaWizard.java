package org.patchbench.editor.wizards;

import org.eclipse.jface.wizard.Wizard;
import org.patchbench.editor.document.Document;
import org.patchbench.editor.document.Transfers;
import org.patchbench.editor.library.Stock;

/** Adds a matched antenna to an open project. */
public final class NewAntennaWizard extends Wizard {
    private final Document document;
    private final WishPage wish;

    public NewAntennaWizard(Document document) {
        this.document = document;
        wish = new WishPage(Stock.of(document.project(), "this project"));
        setWindowTitle("New Antenna");
        addPage(wish);
    }

    @Override
    public boolean performFinish() {
        Transfers.merge(document, "New Antenna", wish.project());
        return true;
    }
}
