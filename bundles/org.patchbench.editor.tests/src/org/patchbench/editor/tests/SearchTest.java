package org.patchbench.editor.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patchbench.editor.tests.Ui.choose;
import static org.patchbench.editor.tests.Ui.click;
import static org.patchbench.editor.tests.Ui.find;
import static org.patchbench.editor.tests.Ui.inDialog;
import static org.patchbench.editor.tests.Ui.text;
import static org.patchbench.editor.tests.Ui.type;
import static org.patchbench.editor.tests.Ui.until;
import static org.patchbench.editor.tests.Ui.words;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TabFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class SearchTest {
    @Test
    void theWizardRefusesTheImpossibleAndThenMakesAProjectOfTheFirstThatPasses() throws Exception {
        inDialog(() -> Bench.wizard("org.patchbench.wizard.project"), dialog -> {
            TabFolder ways = find(dialog, "ways", TabFolder.class);
            ways.setSelection(1);
            ways.notifyListeners(SWT.Selection, new Event());
            type(dialog, "need.size", "80 x 80");
            assertThat(words(dialog)).contains("Greatest size:");
            assertThat(find(dialog, "need.search", Button.class).isEnabled()).isFalse();

            choose(dialog, "need.bands", "gps-l5 (1166.22 to 1186.68 MHz)");
            assertThat(text(dialog, "need.polarization")).isEqualTo("Right-hand circular");
            choose(dialog, "need.polarization", "Linear");
            choose(dialog, "need.bands", "ism-915 (902 to 928 MHz)");
            type(dialog, "need.bands", "868,915 MHz");
            assertThat(words(dialog)).contains("Bands: \"868,915\" could be one number or two");
            type(dialog, "need.size", "");
            type(dialog, "need.bands", "L1, L5");
            assertThat(find(dialog, "need.search", Button.class).isEnabled()).isTrue();
            assertThat(text(dialog, "need.polarization")).isEqualTo("Right-hand circular");
            choose(dialog, "need.polarization", "Linear");
            choose(dialog, "need.bands", "ism-915 (902 to 928 MHz)");
            type(dialog, "need.size", "5 x 5 x 2");
            find(dialog, "need.size", Control.class).traverse(SWT.TRAVERSE_RETURN);
            until("the refusal", () -> text(dialog, "need.notes").contains("Chu's bound"));

            type(dialog, "need.size", "260 x 260 x 20");
            choose(dialog, "need.family", "Suspended patch");
            click(dialog, "Search");
            until("a candidate", () -> words(dialog).contains("Passes"));
            assertThat(words(dialog)).contains("return loss", "2 layers", "air ");
            assertThat(find(dialog, "candidate.suspended", Button.class).getSelection())
                    .isTrue();
            click(dialog, "Finish");
        });
        assertThat(Bench.editor().getTitle()).isEqualTo("ism-915.patchbench");
        assertThat(Bench.saved()).contains("<variable name=\"L\"", "height=\"20 mm\"");
    }
}
