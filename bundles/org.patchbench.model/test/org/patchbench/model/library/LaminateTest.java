package org.patchbench.model.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.core.design.PermittivityTolerance;
import org.patchbench.core.design.Substrate;
import org.patchbench.core.geometry.Metal;
import org.patchbench.core.quantity.Unit;
import org.patchbench.model.mapping.ElementFactory;
import org.patchbench.model.mapping.Projects;

class LaminateTest {
    @ParameterizedTest
    @CsvSource({
        "FR-4, 4.4",
        "fr4, 4.4",
        "Rogers RO4003, 3.55",
        "ro4350b, 3.66",
        "duroid 5880, 2.2",
        "jlcpcb, 4.5",
        "7628, 4.4"
    })
    void aNameGivesTheDesignPermittivityWhereThereIsOne(String name, double permittivity) {
        assertThat(Laminate.find(name).orElseThrow().permittivity()).isEqualTo(permittivity);
    }

    @Test
    void aProcessValueIsWarnedOfUntilItIsReplaced() {
        assertThat(Laminate.all().stream().filter(Laminate::processOnly).map(Laminate::id))
                .contains("rt6010", "tmm4", "tmm6")
                .doesNotContain("fr4", "ro4003c", "tmm10i", "air");
        assertThat(Laminate.cautionFor(Laminate.find("tmm6").orElseThrow().substrate(1e-3)))
                .hasValueSatisfying(text -> assertThat(text).contains("TMM 6, 6, is its process value"));
        assertThat(Laminate.cautionFor(new Substrate("TMM 6", 6.3, 0.0023, 1e-3, Metal.COPPER)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "RO4003C, 3.55, 0.0027, 0.05, true",
        "Rogers RO 4003C (fitted to a), 3.6, 0.003, 0.05, true",
        "RO4003C, 5, 0.0027, 0.1, false",
        "FR-4, 4.4, 0.02, 0.22, false",
        "Air, 1, 0, 0, false"
    })
    void theToleranceIsTheMakersOrElseATypicalOne(
            String name, double permittivity, double lossTangent, double amount, boolean stated) {
        PermittivityTolerance found =
                Laminate.toleranceOf(new Substrate(name, permittivity, lossTangent, 1e-3, Metal.COPPER));
        assertThat(found.amount()).isCloseTo(amount, within(1e-12));
        assertThat(found.stated()).isEqualTo(stated);
    }

    @Test
    void anAmbiguousNameIsNotGuessed() {
        assertThat(Laminate.find("RO4")).isEmpty();
        assertThat(Laminate.search("RO4")).hasSize(3);
    }

    @Test
    void eachIsSoundAndAProjectKeepsItsSource() {
        assertThat(Laminate.all()).hasSizeGreaterThan(20).allSatisfy(laminate -> {
            assertThat(Laminate.find(laminate.id())).contains(laminate);
            assertThat(Laminate.find(laminate.name())).contains(laminate);
            assertThat(laminate.substrate(1e-3).check()).isEmpty();
            ElementFactory elements = new ElementFactory(Projects.of(), Unit.MILLIMETRE);
            assertThat(elements.substrate(laminate.substrate(1e-3)).getSource())
                    .isNotBlank()
                    .isEqualTo(laminate.source());
        });
    }
}
