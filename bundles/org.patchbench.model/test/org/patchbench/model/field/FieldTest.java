package org.patchbench.model.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.edit.command.SetCommand;
import org.junit.jupiter.api.Test;
import org.patchbench.model.Samples;
import org.patchbench.model.project.Finish;
import org.patchbench.model.project.ProjectPackage;
import org.patchbench.model.project.ProjectPackage.Literals;
import org.patchbench.model.project.Substrate;

class FieldTest {
    @Test
    void theModelIsValidAndEveryFieldIsExplained() {
        assertThat(Diagnostician.INSTANCE.validate(ProjectPackage.eINSTANCE).getChildren())
                .isEmpty();
        for (EClassifier classifier : ProjectPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                assertThat(Field.of(type)).allSatisfy(field -> {
                    assertThat(field.tooltip()).endsWith(".");
                    assertThat(field.label()).matches("[A-Z].*|x|y");
                });
            }
        }
    }

    @Test
    void typingKeepsTheUnitAndBlankUnsetsWhatIsOptional() throws IOException {
        Substrate substrate =
                Samples.read(Samples.everyElement()).getSubstrates().getFirst();
        Field thickness = new Field(Literals.SUBSTRATE__THICKNESS);
        assertThat(thickness.parse(substrate, "31")).hasToString("31 mil");
        assertThat(thickness.parse(substrate, "1,6mm")).hasToString("1.6 mm");
        assertThatThrownBy(() -> thickness.parse(substrate, " ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> new Field(Literals.SUBSTRATE__NAME).parse(substrate, ""))
                .hasMessageContaining("empty");
        assertThat(new Field(Literals.SUBSTRATE__ROUGHNESS).parse(substrate, ""))
                .isSameAs(SetCommand.UNSET_VALUE);
        assertThat(new Field(Literals.SUBSTRATE__FINISH).parse(substrate, "HASL"))
                .isSameAs(Finish.HASL);
    }
}
